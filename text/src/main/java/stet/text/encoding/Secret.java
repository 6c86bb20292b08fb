package stet.text.encoding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * A key, and the encrypted form of a file. docs/files.md gives the format, which is version 1.
 *
 * <p>Deriving the key is slow on purpose, so a document keeps its salt and only the nonce is new at each save.
 */
public final class Secret {
    /** GCM checks a file only as a whole, so all of it is held in memory. */
    public static final int LARGEST = 256 << 20;

    private static final byte[] MARK = "Stet encrypted ".getBytes(US_ASCII);
    private static final byte[] VERSION = "1\n".getBytes(US_ASCII);
    private static final int ROUNDS = 600_000;
    private static final int MOST_ROUNDS = 10_000_000;
    private static final int SALT = 16;
    private static final int NONCE = 12;
    private static final int TAG = 16;
    private static final int HEADER = MARK.length + VERSION.length + Integer.BYTES + SALT + NONCE;

    /** A file's own bytes, and the secret that writes it again. */
    public record Opened(Text contents, Secret secret) {}

    /** The key does not fit. A damaged file cannot be told from that. */
    public static final class WrongKey extends Failure {
        private WrongKey(String name) {
            super(Messages.TEXT.get("secret.wrong", name));
        }
    }

    private final String key;
    private final int rounds;
    private final byte[] salt;
    private final SecretKeySpec derived;

    private Secret(String key, int rounds, byte[] salt) {
        this.key = key;
        this.rounds = rounds;
        this.salt = salt;
        try {
            derived = new SecretKeySpec(
                    SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(new PBEKeySpec(key.toCharArray(), salt, rounds, 256))
                            .getEncoded(),
                    "AES");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Secret of(String key) {
        return new Secret(key, ROUNDS, random(SALT));
    }

    public String key() {
        return key;
    }

    private static byte[] random(int count) {
        byte[] bytes = new byte[count];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    /** Whether a file's contents start as an encrypted one's do. Its rounds start with a zero byte, which no text has there. */
    public static boolean marks(Text contents) {
        return contents.length() > MARK.length + VERSION.length
                && Arrays.equals(contents.bytes(0, MARK.length), MARK)
                && new TextCursor(contents).byteAt(MARK.length + VERSION.length) == 0;
    }

    public static Opened open(Text contents, String key, String name) {
        return open(contents, key, null, name);
    }

    /** Opens other contents with the same key. That is quick if this secret sealed them. */
    public Text reopen(Text contents, String name) {
        return open(contents, key, this, name).contents();
    }

    private static Opened open(Text contents, String key, @Nullable Secret known, String name) {
        if (contents.length() < HEADER + TAG || contents.length() > LARGEST + HEADER + TAG) {
            throw new WrongKey(name);
        }
        if (!Arrays.equals(contents.bytes(MARK.length, MARK.length + VERSION.length), VERSION)) {
            throw Messages.TEXT.failure("secret.newer", name);
        }
        byte[] header = contents.bytes(0, HEADER);
        int rounds = ByteBuffer.wrap(header).getInt(MARK.length + VERSION.length);
        if (rounds < 1 || rounds > MOST_ROUNDS) {
            throw new WrongKey(name);
        }
        byte[] salt = Arrays.copyOfRange(header, HEADER - NONCE - SALT, HEADER - NONCE);
        Secret secret = known != null && known.rounds == rounds && Arrays.equals(known.salt, salt)
                ? known
                : new Secret(key, rounds, salt);
        try {
            return new Opened(
                    Text.of(secret.cipher(Cipher.DECRYPT_MODE, header)
                            .doFinal(contents.bytes(HEADER, contents.length()))),
                    secret);
        } catch (GeneralSecurityException e) {
            throw new WrongKey(name);
        }
    }

    private Cipher cipher(int mode, byte[] header) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, derived, new GCMParameterSpec(8 * TAG, header, HEADER - NONCE, NONCE));
        cipher.updateAAD(header);
        return cipher;
    }

    /** The length of the encrypted form of so many bytes. */
    public static long sealedLength(long plain) {
        return HEADER + plain + TAG;
    }

    /** The encrypted form of some contents. */
    public Contents seal(Contents plain, String name) {
        return (out, progress) -> {
            if (plain.length(progress) > LARGEST) {
                throw Messages.TEXT.failure("secret.too-large", name, Messages.size(LARGEST));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            plain.writeTo(Channels.newChannel(bytes), progress);
            byte[] header = ByteBuffer.allocate(HEADER)
                    .put(MARK)
                    .put(VERSION)
                    .putInt(rounds)
                    .put(salt)
                    .put(random(NONCE))
                    .array();
            try {
                Text.of(header)
                        .concat(Text.of(cipher(Cipher.ENCRYPT_MODE, header).doFinal(bytes.toByteArray())))
                        .writeTo(out, progress);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        };
    }
}

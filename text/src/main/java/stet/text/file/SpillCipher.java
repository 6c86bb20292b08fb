package stet.text.file;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import stet.text.store.PageCache;
import stet.text.store.Source;

/**
 * Encrypts one spill file with AES-256-CTR, under a random key that exists only in this object. Counter mode lets any
 * range be read by itself. It is safe because no place in a spill file is written twice, and no key serves two files.
 */
final class SpillCipher {
    private static final int BLOCK = 16;

    /** The JDK moves to the processor's AES instructions only after many calls, so each call is short. */
    private static final int STEP = 4096;

    private final SecretKeySpec key;
    private long written;

    SpillCipher() {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        key = new SecretKeySpec(random, "AES");
    }

    /** The encrypted form of the file's next bytes. */
    ByteBuffer next(byte[] bytes, int at, int count) {
        byte[] sealed = new byte[count];
        apply(written, bytes, at, count, sealed, 0);
        written += count;
        return ByteBuffer.wrap(sealed);
    }

    /** The plain text of the finished file. */
    Source opened(Source file, PageCache cache) {
        return new Source(file.length(), cache) {
            @Override
            public void readUncached(long position, byte[] into, int at, int count) {
                file.readUncached(position, into, at, count);
                apply(position, into, at, count, into, at);
            }
        };
    }

    /** Encrypts or decrypts, which are the same, bytes that lie at {@code position} in the file. */
    private void apply(long position, byte[] from, int at, int count, byte[] into, int start) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            byte[] counter = ByteBuffer.allocate(BLOCK)
                    .putLong(Long.BYTES, position / BLOCK)
                    .array();
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(counter));
            cipher.update(new byte[(int) (position % BLOCK)]);
            for (int done = 0; done < count; done += STEP) {
                cipher.update(from, at + done, Math.min(STEP, count - done), into, start + done);
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}

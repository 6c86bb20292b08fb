package stet.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.rope.Text;

/**
 * A charset of the JDK, in one byte order, with no mark of its own, and the peculiarities of the file that it was
 * {@linkplain #fittedTo fitted to}.
 *
 * @param swapsLineFeed for EBCDIC, whether lines end with byte 0x25 instead of the 0x15 that the JDK writes
 * @param habit for ISO-2022-JP, the escape sequences that the file uses
 * @param remainder for UTF-16 and UTF-32, the bytes after the file's last whole unit, in hex; no part of equality
 */
public record Encoding(Charset charset, boolean swapsLineFeed, JisCodec.@Nullable Habit habit, String remainder) {
    private static final int SAMPLE = 64 << 10;

    /** To Java the numbers mean IBM's code pages, and to people Microsoft's. */
    private static final Map<String, String> AS_ON_WINDOWS = Map.of(
            "ansi",
            "windows-1252",
            "cp932",
            "windows-31j",
            "cp949",
            "x-windows-949",
            "cp950",
            "x-windows-950",
            "cp874",
            "x-windows-874");

    private static final Map<String, String> WIDER =
            Map.of("Shift_JIS", "windows-31j", "EUC-KR", "x-windows-949", "GB2312", "GB18030");

    public static final Encoding UTF8 = new Encoding(UTF_8, false);

    public Encoding(Charset charset, boolean swapsLineFeed) {
        this(charset, swapsLineFeed, null, "");
    }

    /** The encoding with this name or alias. One that stands for both byte orders is taken as big-endian. */
    public static Optional<Encoding> named(String name) {
        try {
            Charset charset =
                    Charset.forName(AS_ON_WINDOWS.getOrDefault(name.strip().toLowerCase(Locale.ROOT), name.strip()));
            String plain =
                    charset.name().toUpperCase(Locale.ROOT).replace("X-", "").replace("-BOM", "");
            if (plain.startsWith("UTF-16") || plain.startsWith("UTF-32")) {
                charset = Charset.forName(plain.endsWith("E") ? plain : plain + "BE");
            }
            return Optional.of(new Encoding(charset, false));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Windows' larger set, in which most files that go by this encoding's name are really written. */
    public Optional<Encoding> wider() {
        return Optional.ofNullable(WIDER.get(name())).flatMap(Encoding::named);
    }

    public String name() {
        return charset.name();
    }

    public boolean isUtf8() {
        return charset.equals(UTF_8);
    }

    /** The bytes of which every character is a multiple. */
    public int unit() {
        return name().startsWith("UTF-16") ? 2 : name().startsWith("UTF-32") ? 4 : 1;
    }

    /** The byte order mark, or no bytes if this encoding has none. */
    public byte[] mark() {
        return name().startsWith("UTF-") || name().equals("GB18030") ? "\uFEFF".getBytes(charset) : new byte[0];
    }

    /** This encoding as a file uses it: EBCDIC's commoner line feed, ISO-2022-JP's escape sequences, or an odd last byte. */
    Encoding fittedTo(Text contents) {
        if (unit() > 1) {
            byte[] rest = contents.bytes(contents.length() - contents.length() % unit(), contents.length());
            return new Encoding(charset, false, null, HexFormat.of().formatHex(rest));
        }
        byte[] sample = contents.bytes(0, Math.min(contents.length(), SAMPLE));
        if (name().equals(JisCodec.NAME)) {
            JisCodec.Habit found = JisCodec.Habit.of(sample);
            return new Encoding(charset, false, found.equals(JisCodec.Habit.USUAL) ? null : found, "");
        }
        if (!charset.canEncode() || !Arrays.equals("\n".getBytes(charset), new byte[] {0x15})) {
            return this;
        }
        int balance = 0;
        for (byte b : sample) {
            balance += b == 0x25 ? 1 : b == 0x15 ? -1 : 0;
        }
        return new Encoding(charset, balance > 0);
    }

    /** What {@link #fittedTo} has found besides the line feed, as a word that {@link #withPeculiarities} reads. */
    public String peculiarities() {
        return habit != null ? habit.kanji() + "," + habit.latin() : remainder;
    }

    public Encoding withPeculiarities(String written) {
        String[] shifts = written.split(",", -1);
        return shifts.length == 2
                ? new Encoding(
                        charset,
                        swapsLineFeed,
                        new JisCodec.Habit(JisCodec.Shift.valueOf(shifts[0]), JisCodec.Shift.valueOf(shifts[1])),
                        "")
                : new Encoding(charset, swapsLineFeed, null, written);
    }

    /** A strict decoder for bytes from within a text, where U+FEFF is a character and not a mark. */
    CharsetDecoder midTextDecoder() {
        CharsetDecoder decoder = charset.newDecoder();
        if (unit() == 4) {
            decoder.decode(ByteBuffer.allocate(4), CharBuffer.allocate(2), false);
        }
        return decoder;
    }

    /** A new codec, for one thread. */
    Codec codec() {
        if (name().startsWith("UTF-16")) {
            return new Utf16Codec(name().endsWith("BE"));
        }
        if (name().equals(JisCodec.NAME)) {
            return new JisCodec(this, habit == null ? JisCodec.Habit.USUAL : habit);
        }
        boolean singleByte = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
        return singleByte ? new SingleByteCodec(this) : new CharsetCodec(this);
    }

    /** A new codec that takes no meaning from carried bytes, since a record may end anywhere. */
    Codec recordCodec() {
        return name().equals(JisCodec.NAME) ? new CharsetCodec(this) : codec();
    }

    // Written out because the generated ones take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding encoding
                && encoding.charset.equals(charset)
                && encoding.swapsLineFeed == swapsLineFeed
                && Objects.equals(encoding.habit, habit);
    }

    @Override
    public int hashCode() {
        return charset.hashCode();
    }
}

package stet.text.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stet.text.Samples;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Range;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.store.PageCache;
import stet.text.work.Progress;

class EncodingTest {
    private static final String WORLD = "plain text, café € Привет 日本語 ｶﾅ 한국어 中文 ไทย 😀\r\n\n";

    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    private static Encoding named(String name) {
        return Encoding.named(name).orElseThrow();
    }

    private byte[] bytesOf(Contents contents) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        contents.writeTo(Channels.newChannel(out), progress);
        return out.toByteArray();
    }

    /** Blocks of a few dozen bytes, and text that stays undecoded. */
    private Storage storage() {
        return new Storage(folder, 6, new Shape(8, 4, 24), new PageCache(16, 8), Disk.REAL);
    }

    private Text decode(FileFormat format, byte[] bytes) {
        return format.decode(Text.of(bytes), storage(), progress);
    }

    private static FileFormat formatOf(byte[] bytes, Encoding encoding) {
        return FileFormat.of(Text.of(bytes), encoding, null);
    }

    static Stream<Encoding> everyEncoding() {
        return Charset.availableCharsets().values().stream()
                .filter(Charset::canEncode)
                .map(charset -> named(charset.name()))
                .distinct();
    }

    @Test
    void inEveryEncodingRandomBytesComeBackExactlyAroundAnEdit() throws IOException {
        for (Encoding encoding : everyEncoding().toList()) {
            Random random = new Random(1);
            for (int round = 0; round < 12; round++) {
                byte[] before = awkward(random, encoding);
                byte[] after = awkward(random, encoding);
                boolean writesAscii = encoding.charset().newEncoder().canEncode("\nold\nnew");
                byte[] file =
                        join(before, writesAscii ? "\n\n\n\nold\n".getBytes(encoding.charset()) : new byte[0], after);
                FileFormat format = formatOf(file, encoding);
                Text text = decode(format, file);
                assertThat(bytesOf(format.encode(text, "f")))
                        .as(encoding.name())
                        .isEqualTo(file);
                Optional<Range> old = Search.of(Query.literal("old")).next(text, 0, true, progress);
                if (old.isPresent() && !encoding.name().contains("2022-KR")) {
                    Text edited =
                            text.apply(Change.of(old.get().from(), old.get().to(), Text.of("new")));
                    assertThat(bytesOf(format.encode(edited, "f")))
                            .as(encoding.name())
                            .isEqualTo(join(before, "\n\n\n\nnew\n".getBytes(encoding.charset()), after));
                }
            }
        }
    }

    /** Real text with some of its bytes replaced, or nothing but noise. */
    private static byte[] awkward(Random random, Encoding encoding) {
        byte[] bytes = WORLD.repeat(1 + random.nextInt(3)).getBytes(encoding.charset());
        for (int damage = random.nextInt(3) == 0 ? 3 * bytes.length : random.nextInt(6); damage > 0; damage--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "utf-16le",
                "utf-16be",
                "utf-32le",
                "windows-1252",
                "ibm437",
                "ibm037",
                "koi8-r",
                "shift_jis",
                "euc-kr",
                "gb18030",
                "big5",
                "iso-2022-jp",
                "x-ibm939"
            })
    void validTextReadsAsTheJdkReadsIt(String name) {
        Charset charset = named(name).charset();
        byte[] file = WORLD.repeat(20).getBytes(charset);
        assertThat(Samples.contents(decode(formatOf(file, named(name)), file))).isEqualTo(new String(file, charset));
    }

    @Test
    void ebcdicLinesMayEndWithEitherByte() throws IOException {
        byte[] file = HexFormat.of().parseHex("c125c225c315");
        FileFormat format = formatOf(file, named("ibm037"));
        assertThat(Samples.contents(decode(format, file))).isEqualTo("A\nB\nC\u0085");
        assertThat(bytesOf(format.encode(Text.of("\n"), "f"))).containsExactly(0x25);
    }

    @Test
    void aSecondCodeForACharacterBecomesThatCharacterOnConverting() throws IOException {
        byte[] file = HexFormat.of().parseHex("ed4041");
        FileFormat format = formatOf(file, named("windows-31j"));
        assertThat(bytesOf(format.withEncoding(Encoding.UTF8, false).encode(decode(format, file), "f")))
                .isEqualTo("纊A".getBytes(UTF_8));
    }

    @Test
    void whatCannotBeSavedIsNamedWithItsPlace() {
        FileFormat latin = formatOf(new byte[0], named("iso-8859-1"));
        assertThatThrownBy(() -> bytesOf(latin.encode(Text.of("é\r\nab α"), "notes.txt")))
                .hasMessage(
                        "notes.txt line 2, column 4: \"α\" (U+03B1) cannot be saved as ISO-8859-1. Convert to UTF-8 or remove it.");
        byte[] undefined = {'a', (byte) 0x81};
        FileFormat western = formatOf(undefined, named("windows-1252"));
        assertThatThrownBy(() ->
                        bytesOf(western.withEncoding(Encoding.UTF8, false).encode(decode(western, undefined), "f")))
                .hasMessageContaining("line 1, column 2: the byte \\x81 is no character in windows-1252");
        for (String target : List.of("utf-16le", "shift_jis", "ibm437")) {
            assertThatThrownBy(() -> bytesOf(
                            FileFormat.PLAIN.withEncoding(named(target), false).encode(Text.of("a\uDC93"), "f")))
                    .hasMessageContaining("the byte \\x93 is no character in UTF-8");
        }
    }

    @Test
    void recordsAreShownAsLinesAndSavedAsTheyWere() throws IOException {
        byte[] file = "abc\n~de~".repeat(9).getBytes(UTF_8);
        FileFormat fixed = FileFormat.of(Text.of(file), Encoding.UTF8, new FixedRecords(4, -1));
        FileFormat delimited = FileFormat.of(Text.of(file), Encoding.UTF8, new FixedRecords(0, '~'));
        assertThat(Escapes.visible(Samples.contents(decode(fixed, file)))).isEqualTo("abc\\x0A^J~de~^J".repeat(9));
        assertThat(Escapes.visible(Samples.contents(decode(delimited, file)))).isEqualTo("abc\\x0A~^Jde~^J".repeat(9));
        assertThat(bytesOf(fixed.encode(decode(fixed, file), "f"))).isEqualTo(file);
        assertThat(bytesOf(delimited.encode(decode(delimited, file), "f"))).isEqualTo(file);
    }

    private String detect(byte[] bytes) {
        return Detector.detect(Text.of(bytes), Long.MAX_VALUE, progress)
                .orElseThrow()
                .name();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            windows-1252; café
            windows-1252; Viele Grüße
            windows-1252; Größe
            windows-1252; Hyvää päivää
            windows-1252; ¿Qué tal? 5 m³
            windows-1250; Zażółć gęślą jaźń
            windows-1250; Příliš žluťoučký kůň
            windows-1252; Größe: 5 € für Müller, Straße 3
            windows-1251; Это обычная строка на русском языке, и в ней несколько слов.
            KOI8-R; Это обычная строка на русском языке, и в ней несколько слов.
            windows-31j; これは日本語で書かれた普通の文章です。
            EUC-JP; これは日本語で書かれた普通の文章です。
            GB18030; 这是一段用简体中文写成的普通文字，我们用它来测试编码的识别。
            x-windows-949; 이것은 한국어로 쓰인 평범한 문장입니다. 우리는 이것으로 시험을 합니다.
            UTF-16LE; Привет, мир! Ещё одна строка.
            UTF-16BE; plain text
            UTF-8; a§
            """)
    void encodingsAreDetected(String name, String text) {
        assertThat(detect((text + "\n").getBytes(Charset.forName(name)))).isEqualTo(name);
    }

    @Test
    void microsoftsOwnKanjiAreJapanese() {
        Charset windows = Encoding.named("CP932").orElseThrow().charset();
        for (int lines : new int[] {1, 400}) {
            assertThat(detect(("髙橋様\r\n" + "いつもお世話になっております。①\r\n".repeat(lines)).getBytes(windows)))
                    .isEqualTo("windows-31j");
        }
    }

    @Test
    void aFewBadBytesOrBinaryDataLeaveItUtf8() {
        assertThat(detect(Utf8.encode("\uDC93 café menü naïve"))).isEqualTo("UTF-8");
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertThat(detect(noise)).isEqualTo("UTF-8");
        assertThat(detect(new byte[64])).isEqualTo("UTF-8");
    }

    @Test
    void aFileThatIsAsciiForMegabytesIsStillReadRight() {
        byte[] file = ("plain line\n".repeat(1_000_000) + "déjà vu\n").getBytes(ISO_8859_1);
        assertThat(detect(file)).isEqualTo("windows-1252");
        assertThat(Detector.detect(Text.of(file), 1 << 20, progress)).isEmpty();
    }
}

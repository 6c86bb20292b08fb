package stet.text.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stet.text.Samples;
import stet.text.column.Escapes;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.file.StreamedContents;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

/** Carried bytes on their way to another encoding, and back to their own. */
class TranscoderTest {
    private static final String PRIVATE = Character.toString(0x10FF41);

    /** Whole characters of each encoding, in hex, most of which are carried when read. */
    private static final Map<String, List<String>> CHARACTERS = Map.of(
            "UTF-8", List.of("61", "0a", "e7ba8a", "f48fbd81", "f48fbe81"),
            "windows-31j", List.of("61", "0a", "93fa", "ed40", "8790", "fa5c", "eef9"),
            "Big5", List.of("61", "0a", "a2cc", "a2ce", "a451"),
            "windows-1252", List.of("61", "0a", "e9", "80"),
            "UTF-16LE", List.of("6100", "0a00", "8a7e", "ffdb41df", "ffdb81df", "3dd800de"),
            "UTF-16BE", List.of("0061", "000a", "7e8a", "dbffdf41"),
            "UTF-32LE", List.of("61000000", "0a000000", "41ff1000", "8a7e0000"),
            "GB18030",
                    List.of("61", "0a", "c8d5", HexFormat.of().formatHex(PRIVATE.getBytes(Charset.forName("GB18030")))),
            "ISO-2022-JP", List.of("61", "0a", "1b2440467c1b2842", "1b2442467c1b284a", "1b284a62", "1b2842"));

    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    private record File(FileFormat format, Text text) {
        Carrier carrier() {
            return Carrier.of(format);
        }
    }

    private Storage storage() {
        return new Storage(folder, 6, new Shape(8, 4, 24), new PageCache(16, 8), Disk.REAL);
    }

    private File read(String encoding, byte[] bytes) {
        FileFormat format =
                FileFormat.of(Text.of(bytes), Encoding.named(encoding).orElseThrow(), null);
        return new File(format, format.decode(Text.of(bytes), storage(), progress));
    }

    private File read(String encoding, String hex) {
        return read(encoding, HexFormat.of().parseHex(hex));
    }

    private byte[] saved(FileFormat format, Text text) {
        Text held = storage().hold(format.encode(text, "f"), progress);
        return held.bytes(0, held.length());
    }

    private String savedHex(FileFormat format, Text text) {
        return HexFormat.of().formatHex(saved(format, text));
    }

    private Text pasted(File from, File to) {
        return new Transcoder(from.carrier(), to.carrier())
                .convert(from.text(), storage(), progress)
                .concat(to.text());
    }

    private static byte[] randomFile(Random random, String encoding) {
        List<String> characters = CHARACTERS.get(encoding);
        StringBuilder hex = new StringBuilder();
        for (int left = random.nextInt(30); left > 0; left--) {
            hex.append(characters.get(random.nextInt(characters.size())));
        }
        return HexFormat.of().parseHex(hex);
    }

    @Test
    void textPastedBetweenAnyTwoEncodingsIsSavedAsTheSameCharactersOrRefused() {
        Random random = new Random(1);
        List<String> names = CHARACTERS.keySet().stream().sorted().toList();
        for (int round = 0; round < 1500; round++) {
            String source = names.get(random.nextInt(names.size()));
            String target = names.get(random.nextInt(names.size()));
            byte[] copied = randomFile(random, source);
            byte[] there = randomFile(random, target);
            File from = read(source, copied);
            File to = read(target, there);
            Charset charset = Charset.forName(target);
            String meant = new String(copied, Charset.forName(source));
            String what = source + " " + HexFormat.of().formatHex(copied) + " to " + target;
            if (charset.newEncoder().canEncode(meant)) {
                assertThat(new String(saved(to.format(), pasted(from, to)), charset))
                        .as(what)
                        .isEqualTo(meant + new String(there, charset));
            } else {
                assertThatThrownBy(() -> saved(to.format(), pasted(from, to)), what)
                        .isInstanceOf(Failure.class)
                        .hasMessageContaining("cannot be saved as " + target);
            }
        }
    }

    @Test
    void randomBytesAreKeptWithinTheirEncodingAndNeverMisalignAnother() {
        Random random = new Random(2);
        List<String> names = CHARACTERS.keySet().stream().sorted().toList();
        for (int round = 0; round < 1000; round++) {
            byte[] noise = new byte[random.nextInt(24)];
            random.nextBytes(noise);
            String source = names.get(random.nextInt(names.size()));
            File from = read(source, noise);
            assertThat(saved(from.format(), pasted(from, read(source, "")))).isEqualTo(noise);
            assertThat(Samples.contents(pasted(from, read("UTF-8", ""))).codePoints())
                    .as(source)
                    .allMatch(code -> code < 0x10FF00);
            File wide = read("UTF-16LE", "65006e006400");
            try {
                assertThat(new String(saved(wide.format(), pasted(from, wide)), Charset.forName("UTF-16LE")))
                        .contains("nd");
            } catch (Failure e) {
                assertThat(e).hasMessageMatching("f line \\d+, column \\d+: the byte .* is no character.*");
            }
        }
    }

    @Test
    void aStreamMayBeCutAnywhere() {
        Random random = new Random(3);
        for (String name : List.of("windows-31j", "UTF-16LE", "ISO-2022-JP")) {
            for (int round = 0; round < 100; round++) {
                byte[] file = randomFile(random, name);
                File from = read(name, file);
                byte[] text = from.text().bytes(0, from.text().length());
                StreamedContents.Maker dribble = (out, own) -> {
                    for (int at = 0; at < text.length; at++) {
                        out.take(text, at, 1);
                    }
                };
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                new Transcoder(from.carrier(), Carrier.NONE).convert(dribble).make(out::write, progress);
                assertThat(out.toString(UTF_8)).isEqualTo(new String(file, Charset.forName(name)));
            }
        }
    }

    @Test
    void aLargeTextIsConvertedAcrossBlocks() {
        File from = read("windows-31j", "61".repeat(65_535) + "ed40".repeat(40_000));
        assertThat(Samples.contents(pasted(from, read("UTF-8", ""))))
                .isEqualTo("a".repeat(65_535) + "纊".repeat(40_000));
    }

    @Test
    void aLastLineOfKanjiIsNotCutWithinACharacter() {
        String text = "a" + "日本語".repeat(30);
        assertThat(Samples.contents(read("windows-31j", text.getBytes(Charset.forName("windows-31j")))
                        .text()))
                .isEqualTo(text);
    }

    @Test
    void aByteThatMeansNothingStaysInUtf8AndIsRefusedElsewhere() {
        File western = read("windows-1252", "610a6281");
        assertThat(savedHex(FileFormat.PLAIN, pasted(western, read("UTF-8", ""))))
                .isEqualTo("610a6281");
        File wide = read("UTF-16LE", "7800");
        assertThatThrownBy(() -> saved(wide.format(), pasted(western, wide)))
                .hasMessage(
                        "f line 2, column 2: the byte \\x81 is no character, so it cannot be saved as UTF-16LE. Remove it.");
    }

    @Test
    void halfASurrogatePairIsNotTakenForUtf8() {
        Transcoder transcoder = new Transcoder(read("UTF-16BE", "").carrier(), Carrier.NONE);
        assertThat(transcoder.convert(
                        Samples.contents(read("UTF-16BE", "d8800061").text())))
                .isEqualTo("\uFFFDa");
        assertThat(transcoder.hasLost()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-32LE"})
    void aPrivateCharacterThatSlippedInIsRefusedOnSaving(String name) {
        assertThatThrownBy(() -> saved(read(name, "").format(), Text.of("a" + PRIVATE + "b")))
                .hasMessageStartingWith("f line 1, column 2: ");
    }

    @Test
    void aPrivateCharacterInACodePageSurvivesConversionToUtf8() {
        assertThat(saved(read("windows-1252", "").format().withEncoding(Encoding.UTF8, false), Text.of(PRIVATE)))
                .isEqualTo(PRIVATE.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, 6100, 41, 6200", "UTF-16BE, 0061d800, ff, 0062", "UTF-32BE, 00000061, 000041, 00000062"})
    void anOddEndStaysLastWhenTextIsTypedAfterIt(String name, String start, String odd, String typed) {
        File file = read(name, start + odd);
        assertThat(savedHex(file.format(), file.text().concat(Text.of("b")))).isEqualTo(start + typed + odd);
        assertThatThrownBy(() -> saved(file.format(), file.text().repeat(2))).hasMessageContaining("is no character");
    }

    @Test
    void halfOfALoneSurrogateIsRefused() {
        File file = read("UTF-16LE", "00d86100");
        assertThatThrownBy(() -> saved(file.format(), file.text().apply(Change.of(0, 4, Text.EMPTY))))
                .hasMessageStartingWith("f line 1, column 1: the byte \\xD8");
    }

    private static byte[] jis(String written) {
        return written.replace('^', '\u001B').getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"^$BF|K\\^(J abc\n", "^$@F|K\\^(B abc\n", "^$@F|K\\^(J abc\n"})
    void olderEscapeSequencesOfIso2022ReadAsTextAndAreSavedAgain(String line) {
        File file = read("ISO-2022-JP", jis(line.repeat(9)));
        assertThat(Samples.contents(file.text())).isEqualTo("日本 abc\n".repeat(9));
        assertThat(saved(file.format(), file.text().concat(Text.of("日本 abc\n"))))
                .isEqualTo(jis(line.repeat(10)));
        assertThat(saved(file.format().withEncoding(Encoding.UTF8, false), file.text()))
                .isEqualTo("日本 abc\n".repeat(9).getBytes(UTF_8));
    }

    @Test
    void aLineOfIso2022ThatDiffersFromTheOthersKeepsItsEscapeSequencesBesideItsText() {
        byte[] bytes = jis("^$BF|^(B\n^$BF|^(B\n^$@F|K\\^(J\\1\n");
        File file = read("ISO-2022-JP", bytes);
        assertThat(Escapes.visible(Samples.contents(file.text())))
                .isEqualTo("日^J日^J\\x1B\\x24\\x40日本\\x1B\\x28\\x4A¥1^J");
        assertThat(saved(file.format(), file.text())).isEqualTo(bytes);
        assertThat(saved(file.format().withEncoding(Encoding.UTF8, false), file.text()))
                .isEqualTo("日\n日\n日本¥1\n".getBytes(UTF_8));
    }

    @Test
    void anyMixOfIso2022IsSavedAsItWasRead() {
        Random random = new Random(4);
        String[] parts = {
            "^$B", "^$@", "^(B", "^(J", "^(I", "F|", "K\\", "a", "\\", "\n", "\r\n", "^", "\u000E", "\u00E9", " "
        };
        for (int round = 0; round < 3000; round++) {
            StringBuilder written = new StringBuilder();
            for (int left = random.nextInt(25); left > 0; left--) {
                written.append(parts[random.nextInt(parts.length)]);
            }
            File file = read("ISO-2022-JP", jis(written.toString()));
            assertThat(saved(file.format(), file.text())).as(written.toString()).isEqualTo(jis(written.toString()));
        }
    }

    @Test
    void aVeryLongLineOfIso2022IsSavedAsItWasRead() {
        byte[] bytes = jis("^$@F|^(Ja".repeat(40_000) + "\n^$@F|^(J");
        FileFormat format =
                FileFormat.of(Text.of(bytes), Encoding.named("ISO-2022-JP").orElseThrow(), null);
        assertThat(saved(format, format.decode(Text.of(bytes), Storage.in(folder), progress)))
                .isEqualTo(bytes);
    }
}

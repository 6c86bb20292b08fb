package stet.commands.accessories;

import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.core.command.Session;
import stet.text.bytes.Utf8;
import stet.text.encoding.Encoding;
import stet.text.message.Resources;
import stet.text.rope.TextCursor;

/** What there is to say of characters. */
final class CharacterFacts {
    private static final List<String> MNEMONICS = List.of(
            "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
                    .split(" ", -1));
    private static final Map<String, String> ENTITIES = Resources.lines(CharacterFacts.class, "entities.txt").stream()
            .filter(line -> line.matches("\\d.*"))
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private CharacterFacts() {}

    private static String hex(int value, int digits) {
        return String.format(Locale.ROOT, "%0" + digits + "X", value);
    }

    private static String nameOf(int code) {
        return code < MNEMONICS.size()
                ? MNEMONICS.get(code)
                : Objects.requireNonNullElse(Character.getName(code), "").toLowerCase(Locale.ROOT);
    }

    /** The characters of a code page, or of all Unicode's first planes. */
    static List<Chart.Row> of(Encoding page) {
        if (page.isUtf8()) {
            return IntStream.range(0, 0x20000)
                    .filter(code -> Character.isDefined(code)
                            && !Character.isIdeographic(code)
                            && (code < 0xAC00 || code > 0xF8FF))
                    .mapToObj(code -> new Chart.Row(
                            Character.toString(code),
                            List.of(Character.toString(code), "U+" + hex(code, 4), nameOf(code))))
                    .toList();
        }
        return IntStream.range(0, 256)
                .mapToObj(b -> {
                    String character = new String(new byte[] {(byte) b}, page.charset());
                    return new Chart.Row(
                            character,
                            List.of(
                                    character,
                                    "" + b,
                                    hex(b, 2),
                                    Integer.toOctalString(b),
                                    Integer.toBinaryString(0x100 | b).substring(1),
                                    character.isEmpty() ? "" : nameOf(character.codePointAt(0))));
                })
                .filter(row -> !row.value().equals("\uFFFD"))
                .toList();
    }

    /** The facts about the character at the caret. Its value is that of its byte where the file's encoding gives it one. */
    static List<Chart.Row> atCaret(Session session) {
        TextCursor cursor = session.geometry().cursor();
        long at = session.view().selection().primary().from();
        int code = !session.mode().hasLines() ? cursor.byteAt(at) : cursor.codeAt(at);
        if (code < 0) {
            return List.of();
        }
        String character = Character.toString(code);
        boolean raw = Utf8.isInvalidByte(code) || !session.mode().hasLines();
        Charset charset = session.document().format().encoding().charset();
        byte[] bytes = raw
                ? new byte[] {(byte) cursor.byteAt(at)}
                : charset.newEncoder().canEncode(character) ? character.getBytes(charset) : new byte[0];
        int value = bytes.length == 1 ? bytes[0] & 0xFF : code;
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("character", character);
        facts.put("decimal", "" + value);
        facts.put("hex", hex(value, 2));
        facts.put("octal", Integer.toOctalString(value));
        facts.put("binary", Integer.toBinaryString(value));
        facts.put("bytes", HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes));
        if (!raw) {
            facts.put("unicode", "U+" + hex(code, 4));
            facts.put("name", nameOf(code));
            facts.put("entity", "&" + ENTITIES.getOrDefault("" + code, "#" + code) + ";");
        }
        return facts.entrySet().stream()
                .map(fact -> new Chart.Row(
                        fact.getValue(), List.of(MESSAGES.get("heading." + fact.getKey()), fact.getValue())))
                .toList();
    }
}

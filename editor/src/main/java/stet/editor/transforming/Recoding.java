package stet.editor.transforming;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import stet.editor.command.Command;
import stet.editor.editing.Rewriting;
import stet.editor.param.Param;
import stet.editor.settings.EncodingNames;
import stet.editor.settings.ToolSetting;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.encoding.Encoding;
import stet.text.lines.Pieces;
import stet.text.message.Messages;
import stet.text.prose.Casing;
import stet.text.prose.Coding;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Commands that change characters one for another: case, ciphers, code pages and codings. */
public final class Recoding {
    private static final Param<String> ROTATION =
            Param.word("by", List.of("13", "5", "18", "47")).orElse("13");
    private static final Param<Encoding> FROM = EncodingNames.param("from");
    private static final Param<Encoding> TO = EncodingNames.param("to");
    private static final Param<Coding> AS = Param.choice("as", Coding.BASE64);
    private static final Map<String, String> ENTITIES = Map.ofEntries(
            Map.entry("nbsp", " "),
            Map.entry("amp", "&"),
            Map.entry("quot", "\""),
            Map.entry("lt", "<"),
            Map.entry("gt", ">"),
            Map.entry("ndash", "-"),
            Map.entry("mdash", "--"),
            Map.entry("lsquo", "'"),
            Map.entry("rsquo", "'"),
            Map.entry("ldquo", "\""),
            Map.entry("rdquo", "\""),
            Map.entry("hellip", "..."));

    public static final List<Command> ALL = List.of(
            casing(Command.named("upper-case"), Casing.UPPER),
            casing(Command.named("lower-case"), Casing.LOWER),
            casing(Command.named("invert-case"), Casing.INVERTED),
            casing(Command.named("capitalize-words").with(ToolSetting.KEEP_CAPITALS), Casing.WORDS),
            casing(Command.named("sentence-case").with(ToolSetting.KEEP_CAPITALS), Casing.SENTENCES),
            casing(Command.named("title-case").with(ToolSetting.KEEP_CAPITALS), Casing.TITLE),
            casing(Command.named("capitalize-first").with(ToolSetting.KEEP_CAPITALS), Casing.FIRST),
            Rewriting.command(
                    Command.named("rotate").with(ROTATION), Rewriting.TEXT, (session, arguments, afterwards) -> {
                        int by = Integer.parseInt(arguments.get(ROTATION));
                        return Rewriting.eachLine(() -> line -> line.codePoints()
                                .map(code -> rotated(code, by))
                                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                                .toString());
                    }),
            Rewriting.command(
                    Command.named("recode").with(FROM, TO), Rewriting.TEXT, (session, arguments, afterwards) -> {
                        Charset to = arguments.get(TO).charset();
                        if (!to.canEncode()) {
                            throw Messages.TEXT.failure(
                                    "encoding.read-only", session.document().name(), to.name());
                        }
                        return Rewriting.eachLine(
                                () -> recoder(arguments.get(FROM).charset().newDecoder(), to.newEncoder()));
                    }),
            Rewriting.command(
                    Command.named("encode").with(AS),
                    Rewriting.TEXT,
                    (session, arguments, afterwards) -> Piping.inPlain(session, arguments.get(AS)::encode)),
            Rewriting.command(
                    Command.named("decode").with(AS),
                    Rewriting.TEXT,
                    (session, arguments, afterwards) -> Piping.inPlain(session, arguments.get(AS)::decode)),
            Rewriting.command(
                    Command.named("strip-tags"),
                    Rewriting.TEXT,
                    (session, arguments, afterwards) -> Recoding::stripTags));

    private Recoding() {}

    private static Command casing(Command.Builder command, Casing casing) {
        return Rewriting.command(command, Rewriting.WORDS, (session, arguments, afterwards) -> {
            boolean keeps = session.settings().unlessGiven(ToolSetting.KEEP_CAPITALS, arguments);
            return casing.runsOn()
                    ? Rewriting.inTurn(() -> casing.changer(keeps))
                    : Rewriting.eachLine(() -> casing.changer(keeps));
        });
    }

    private static int rotated(int code, int by) {
        if (by == 47) {
            return code >= '!' && code <= '~' ? '!' + (code - '!' + 47) % 94 : code;
        }
        if (code >= '0' && code <= '9') {
            return by == 13 ? code : '0' + (code - '0' + 5) % 10;
        }
        int first = code >= 'a' ? 'a' : 'A';
        return by != 5 && code >= first && code < first + 26 ? first + (code - first + 13) % 26 : code;
    }

    /** Takes characters back to the bytes that they were read from, and reads those again. What cannot go either way stays. */
    private static UnaryOperator<String> recoder(CharsetDecoder from, CharsetEncoder to) {
        return line -> {
            StringBuilder out = new StringBuilder();
            ByteSink run = new ByteSink(64);
            int start = 0;
            for (int at = 0;
                    at <= line.length();
                    at += at < line.length() ? Character.charCount(line.codePointAt(at)) : 1) {
                int code = at < line.length() ? line.codePointAt(at) : -1;
                if (Utf8.isInvalidByte(code) || Utf8.isCarried(code)) {
                    run.put(code);
                } else if (code >= 0 && to.canEncode(Character.toString(code))) {
                    run.write(Character.toString(code).getBytes(to.charset()));
                } else {
                    try {
                        out.append(from.decode(ByteBuffer.wrap(run.toArray())));
                    } catch (CharacterCodingException e) {
                        out.append(line, start, at);
                    }
                    out.append(code < 0 ? "" : Character.toString(code));
                    start = at + Character.charCount(Math.max(0, code));
                    run.clear();
                }
            }
            return out.toString();
        };
    }

    private static void stripTags(Text text, Range range, TextCursor.Taker out, Progress progress) {
        boolean[] inTag = {false};
        Matcher entity = java.util.regex.Pattern.compile("&(\\w{2,6});").matcher("");
        Pieces.of(text, range, null, progress)
                .rewriteInTurn(
                        progress,
                        (line, made) -> {
                            StringBuilder kept = new StringBuilder();
                            line.string().chars().forEach(c -> {
                                if (!inTag[0] && c != '<') {
                                    kept.append((char) c);
                                }
                                inTag[0] = c == '<' || (inTag[0] && c != '>');
                            });
                            made.write(entity.reset(kept)
                                    .replaceAll(found -> ENTITIES.getOrDefault(found.group(1), found.group())));
                            if (!inTag[0]) {
                                line.copyLineEndTo(made);
                            }
                        },
                        out);
    }
}

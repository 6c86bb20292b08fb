package stet.editor.transforming;

import java.nio.charset.Charset;
import java.util.List;
import stet.editor.command.Command;
import stet.editor.editing.Rewriting;
import stet.editor.param.Param;
import stet.editor.settings.EncodingNames;
import stet.editor.settings.ToolSetting;
import stet.text.encoding.Encoding;
import stet.text.message.Messages;
import stet.text.prose.CaseConverter;
import stet.text.prose.Casing;
import stet.text.prose.Coding;
import stet.text.transform.CharsetRecoder;
import stet.text.transform.Rotation;
import stet.text.transform.TagStripper;

/** Commands that change characters one for another: case, ciphers, code pages and codings. */
public final class Recoding {
    private static final Param<String> ROTATION =
            Param.word("by", List.of("13", "5", "18", "47")).orElse("13");
    private static final Param<Encoding> FROM = EncodingNames.param("from");
    private static final Param<Encoding> TO = EncodingNames.param("to");
    private static final Param<Coding> AS = Param.choice("as", Coding.BASE64);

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
                        Rotation rotation = new Rotation(Integer.parseInt(arguments.get(ROTATION)));
                        return Rewriting.eachLine(() -> rotation);
                    }),
            Rewriting.command(
                    Command.named("recode").with(FROM, TO), Rewriting.TEXT, (session, arguments, afterwards) -> {
                        Charset from = arguments.get(FROM).charset();
                        Charset to = arguments.get(TO).charset();
                        if (!to.canEncode()) {
                            throw Messages.TEXT.failure(
                                    "encoding.read-only", session.document().name(), to.name());
                        }
                        return Rewriting.eachLine(() -> new CharsetRecoder(from, to));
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
                    (session, arguments, afterwards) -> Rewriting.inTurn(TagStripper::new)));

    private Recoding() {}

    private static Command casing(Command.Builder command, Casing casing) {
        return Rewriting.command(command, Rewriting.WORDS, (session, arguments, afterwards) -> {
            boolean keeps = session.settings().unlessGiven(ToolSetting.KEEP_CAPITALS, arguments);
            return casing.runsOn()
                    ? Rewriting.inTurn(() -> new CaseConverter(casing, keeps))
                    : Rewriting.eachLine(() -> new CaseConverter(casing, keeps));
        });
    }
}

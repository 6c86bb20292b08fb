package stet.commands.format;

import java.nio.charset.Charset;
import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.edit.StreamEdits;
import stet.core.param.Param;
import stet.core.settings.EncodingNames;
import stet.text.encoding.Encoding;
import stet.text.message.Messages;
import stet.text.prose.ByteNotation;
import stet.text.prose.CaseConverter;
import stet.text.prose.LetterCase;
import stet.text.transform.CharsetRecoder;
import stet.text.transform.Rotation;
import stet.text.transform.TagStripper;

/** Commands that change characters one for another: case, ciphers, code pages and codings. */
public final class RecodeCommands {
    private static final Param<String> ROTATION =
            Param.word("by", List.of("13", "5", "18", "47")).orElse("13");
    private static final Param<Encoding> FROM = EncodingNames.param("from");
    private static final Param<Encoding> TO = EncodingNames.param("to");
    private static final Param<ByteNotation> AS = Param.choice("as", ByteNotation.BASE64);

    public static final List<Command> ALL = List.of(
            casing(Command.named("upper-case", Access.TEXT), LetterCase.UPPER),
            casing(Command.named("lower-case", Access.TEXT), LetterCase.LOWER),
            casing(Command.named("invert-case", Access.TEXT), LetterCase.INVERTED),
            casing(Command.named("capitalize-words", Access.TEXT).with(FormatSetting.KEEP_CAPITALS), LetterCase.WORDS),
            casing(Command.named("sentence-case", Access.TEXT).with(FormatSetting.KEEP_CAPITALS), LetterCase.SENTENCES),
            casing(Command.named("title-case", Access.TEXT).with(FormatSetting.KEEP_CAPITALS), LetterCase.TITLE),
            casing(
                    Command.named("capitalize-first", Access.TEXT)
                            .inMenu("case")
                            .with(FormatSetting.KEEP_CAPITALS),
                    LetterCase.FIRST),
            StreamEdits.command(
                    Command.named("rotate", Access.TEXT).with(ROTATION),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> {
                        Rotation rotation = new Rotation(Integer.parseInt(arguments.get(ROTATION)));
                        return StreamEdits.eachLine(() -> rotation);
                    }),
            StreamEdits.command(
                    Command.named("recode", Access.TEXT).with(FROM, TO),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> {
                        Charset from = arguments.get(FROM).charset();
                        Charset to = arguments.get(TO).charset();
                        if (!to.canEncode()) {
                            throw Messages.TEXT.failure(
                                    "encoding.read-only", session.document().name(), to.name());
                        }
                        return StreamEdits.eachLine(() -> new CharsetRecoder(from, to));
                    }),
            StreamEdits.command(
                    Command.named("encode", Access.TEXT).with(AS),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> StreamEdits.inPlain(session, arguments.get(AS)::encode)),
            StreamEdits.command(
                    Command.named("decode", Access.TEXT).with(AS),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> StreamEdits.inPlain(session, arguments.get(AS)::decode)),
            StreamEdits.command(
                    Command.named("strip-tags", Access.TEXT),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> StreamEdits.inTurn(TagStripper::new)));

    private RecodeCommands() {}

    private static Command casing(Command.Builder command, LetterCase casing) {
        return StreamEdits.command(command, StreamEdits.WORDS, (session, arguments, afterwards) -> {
            boolean keeps = session.settings().unlessGiven(FormatSetting.KEEP_CAPITALS, arguments);
            return casing.runsOn()
                    ? StreamEdits.inTurn(() -> new CaseConverter(casing, keeps))
                    : StreamEdits.eachLine(() -> new CaseConverter(casing, keeps));
        });
    }
}

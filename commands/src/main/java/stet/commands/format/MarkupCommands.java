package stet.commands.format;

import static stet.commands.format.FormatFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.DisplaySetting;
import stet.text.markup.JsonLayout;
import stet.text.markup.XmlLayout;
import stet.text.message.Messages;
import stet.text.rope.LineEnd;

/** Commands that lay JSON and XML out, or flatten them. */
public final class MarkupCommands {
    /** The document was flat XML, and was laid out on opening. */
    public static final Document.Flag FORMATTED = new Document.Flag();

    private static final Param<String> INDENT = Param.suggesting(
                    "indent",
                    List.of("2", "4", "tab", "0"),
                    written -> written.equals("tab")
                            ? "\t"
                            : " "
                                    .repeat(Param.number("indent", 0, 16)
                                            .parse(written)
                                            .intValue()))
            .orElse("2");
    private static final Param<String> INLINE = Param.text("inline").orElse("");
    private static final Param<Boolean> LENIENT = Param.flag("lenient", false);
    private static final Param<Boolean> WRAP_TEXT = Param.flag("wrap-text", false);
    private static final Param<Boolean> WRAP_TAGS = Param.flag("wrap-tags", false);
    private static final Param<Boolean> SPACE_COMMENTS = Param.flag("space-comments", false);

    public static final List<Command> ALL = List.of(
            StreamEdits.command(
                    Command.named("format-json", Access.TEXT).with(INDENT),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> json(session, arguments.get(INDENT))),
            StreamEdits.command(
                    Command.named("flatten-json", Access.TEXT),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> json(session, null)),
            StreamEdits.command(
                    Command.named("format-xml", Access.TEXT)
                            .with(INDENT, INLINE, LENIENT, WRAP_TEXT, WRAP_TAGS, SPACE_COMMENTS),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> xml(session, arguments, arguments.get(INDENT), afterwards)),
            StreamEdits.command(
                    Command.named("flatten-xml", Access.TEXT).with(INLINE, LENIENT),
                    StreamEdits.TEXT,
                    (session, arguments, afterwards) -> xml(session, arguments, null, afterwards)));

    private MarkupCommands() {}

    private static StreamEdits.Job json(Session session, @Nullable String indent) {
        LineEnd lineEnd = session.document().format().lineEnd();
        return (text, range, out, progress) -> JsonLayout.write(text, range, indent, lineEnd, progress, out);
    }

    private static StreamEdits.Job xml(
            Session session, Arguments arguments, @Nullable String indent, Consumer<Runnable> afterwards) {
        long width = session.settings().get(DisplaySetting.TEXT_WIDTH);
        XmlLayout.Style style = new XmlLayout.Style(
                indent,
                session.document().format().lineEnd(),
                Set.copyOf(List.of(arguments.get(INLINE).split("[\\s,]+", -1))),
                arguments.get(LENIENT),
                arguments.get(SPACE_COMMENTS),
                arguments.get(WRAP_TEXT) ? width : 0,
                arguments.get(WRAP_TAGS) ? width : 0);
        List<XmlLayout.Census> counted = new ArrayList<>();
        afterwards.accept(() -> counted.forEach(census -> {
            // Laid out by hand, it is meant to stay so.
            session.document()
                    .set(FORMATTED, indent == null && session.document().is(FORMATTED));
            session.dialogue()
                    .remark((MESSAGES.get(
                                            "format.census",
                                            Messages.number(census.elements()),
                                            census.deepest(),
                                            census.unclosedCount(),
                                            census.strayEnds())
                                    + " " + String.join(" ", census.unclosed()))
                            .strip());
        }));
        return (text, range, out, progress) -> counted.add(XmlLayout.write(text, range, style, progress, out));
    }
}

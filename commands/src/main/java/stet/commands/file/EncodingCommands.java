package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.settings.EncodingNames;
import stet.text.encoding.Encoding;
import stet.text.file.ChangeWriter;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;

/** Commands that change how a document's text is stored. */
public final class EncodingCommands {
    private static final Param<Encoding> TO_ENCODING = EncodingNames.param("to");
    private static final Param<String> BOM =
            Param.word("bom", List.of("true", "false")).optional();
    static final Param<String> TO_LINE_END = Param.word("to", List.of("lf", "crlf", "cr"));

    public static final List<Command> ALL = List.of(
            Command.named("encoding", Access.EDITOR).leadsToOthers().does((session, arguments) -> {
                String question = MESSAGES.get(
                        "encoding.question",
                        session.document().name(),
                        session.document().format().encoding().name());
                List<String> answers = List.of(MESSAGES.get("answer.reopen"), MESSAGES.get("answer.convert"));
                session.dialogue()
                        .ask(new Prompt.Question(question, answers))
                        .ifPresent(index -> choose(session, answers.get(index).replace("…", ""), index == 1));
            }),
            Command.named("set-encoding", Access.EDITOR)
                    .with(TO_ENCODING, BOM)
                    .suggesting(session -> Arguments.NONE.with(
                            TO_ENCODING, nameOf(session.document().format().encoding())))
                    .does(EncodingCommands::setEncoding),
            Command.named("set-line-ends", Access.EDITOR)
                    .with(TO_LINE_END)
                    .suggesting(session -> Arguments.NONE.with(
                            TO_LINE_END,
                            session.document().format().lineEnd().name().toLowerCase(Locale.ROOT)))
                    .does(EncodingCommands::setLineEnds));

    private EncodingCommands() {}

    static String nameOf(Encoding encoding) {
        return encoding.name().toLowerCase(Locale.ROOT);
    }

    /** Offers every encoding by its language and its name. */
    private static void choose(Session session, String title, boolean converts) {
        List<Palette.Entry> entries = new ArrayList<>();
        for (String name : EncodingNames.all()) {
            String language = session.names().choice(name);
            String label = language.equals(name) ? name : language + ": " + name;
            if (converts && name.equals("utf-8")) {
                entries.add(new Palette.Entry("set-encoding to=utf-8 bom=false", label, "", " ", ""));
                entries.add(new Palette.Entry(
                        "set-encoding to=utf-8 bom=true", MESSAGES.get("encoding.marked", label), "", " ", ""));
            } else {
                entries.add(new Palette.Entry(
                        (converts
                                        ? CommandCall.of("set-encoding").with("to", name)
                                        : CommandCall.of("reopen").with("encoding", name))
                                .toString(),
                        label,
                        "",
                        " ",
                        ""));
            }
        }
        Palette.pick(session.dialogue(), title, entries).ifPresent(session::run);
    }

    private static void leaveHex(Session session) {
        if (session.document().holdsBytes()) {
            session.run("toggle-hex");
        }
    }

    private static void setEncoding(Session session, Arguments arguments) {
        leaveHex(session);
        Document document = session.document();
        Encoding target = arguments.get(TO_ENCODING);
        boolean same = target.charset().equals(document.format().encoding().charset());
        boolean mark = arguments
                .find(BOM)
                .map(Boolean::parseBoolean)
                .orElse(same ? document.format().byteOrderMark() : target.unit() > 1);
        if (mark && target.mark().length == 0) {
            throw MESSAGES.failure("encoding.no-mark", target.name());
        }
        document.setFormat(
                document.format().withEncoding(target, mark), session.view().selection());
    }

    private static void setLineEnds(Session session, Arguments arguments) {
        leaveHex(session);
        LineEnd kind = LineEnd.valueOf(arguments.get(TO_LINE_END).toUpperCase(Locale.ROOT));
        String others = switch (kind) {
            case LF -> "\\r\\n?";
            case CRLF -> "\\r(?!\\n)|(?<!\\r)\\x0A";
            case CR -> "\\r?\\n";
        };
        Document document = session.document();
        document.setFormat(
                document.format().withLineEnd(kind, false), session.view().selection());
        replaceEverywhere(session, others, "\\n");
    }

    static void trim(Session session) {
        replaceEverywhere(session, "[ \\t]+$", "");
    }

    /** Replaces a pattern throughout the active document, and leaves the view where it is. */
    static void replaceEverywhere(Session session, String regex, String with) {
        Text text = session.view().text();
        Search search = Search.of(Query.regex(regex));
        ReplacementTemplate template =
                search.template(with, session.document().format().lineEnd());
        try (ChangeWriter writer = session.changeWriter()) {
            Change change = session.dialogue().work(MESSAGES.get("convert.working"), progress -> {
                search.replace(text, 0, text.length(), template, writer, progress);
                return writer.finish();
            });
            Selection selection = session.view().selection();
            session.document().apply(change, selection, selection.map(change.offsets()));
        }
    }
}

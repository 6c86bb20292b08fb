package stet.commands.clipboard;

import static stet.commands.clipboard.ClipboardFeature.MESSAGES;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.EditSetting;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Literals;
import stet.text.bytes.Utf8;
import stet.text.encoding.Carrier;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Commands that choose among the clipboards, what was copied earlier, and the forms that a clip can take. */
public final class ClipboardCommands {
    private static final Param<Boolean> EVERY = Param.flag("all", false);
    private static final Param<Long> NUMBER =
            Param.number("number", 1, Integer.MAX_VALUE).optional();
    private static final List<String> FORMS =
            List.of("text", "block", "lines", "one-line", "json-string", "html-escaped", "hex");
    private static final Param<String> FORMAT =
            Param.suggesting("format", FORMS, Function.identity()).optional();
    private static final int LARGEST_CONVERTED = 16 << 20;

    public static final List<Command> ALL = List.of(
            PasteCommands.PASTE,
            choosing(
                    "paste-from",
                    (session, name) ->
                            PasteCommands.paste(session, session.clipboard().get(name))),
            Command.named("paste-history", Access.TEXT)
                    .with(NUMBER)
                    .availableWhen(session -> !session.clipboard().history().isEmpty())
                    .does(ClipboardCommands::pasteEarlier),
            Command.named("paste-earlier", Access.TEXT)
                    .availableWhen(session -> !session.clipboard().history().isEmpty())
                    .does((session, arguments) -> swapForEarlier(session)),
            Command.named("paste-as", Access.TEXT).with(FORMAT).does(ClipboardCommands::pasteAs),
            choosing("use-clipboard", ClipboardCommands::use),
            cycling("next-clipboard", 1),
            cycling("previous-clipboard", -1),
            choosing("edit-clipboard", ClipboardCommands::edit),
            Command.named("clear-clipboard", Access.TEXT)
                    .with(CopyCommands.CLIPBOARD, EVERY)
                    .does((session, arguments) -> {
                        List<String> names = arguments.get(EVERY)
                                ? session.clipboard().names()
                                : chosen(session, "clear-clipboard", arguments).stream()
                                        .toList();
                        names.forEach(name -> session.clipboard().put(name, Clip.EMPTY));
                        if (arguments.get(EVERY)) {
                            session.clipboard().forgetHistory();
                        }
                    }));

    private ClipboardCommands() {}

    private static Command choosing(String name, BiConsumer<Session, String> action) {
        return Command.named(name, Access.TEXT)
                .with(CopyCommands.CLIPBOARD)
                .does((session, arguments) ->
                        chosen(session, name, arguments).ifPresent(clipboard -> action.accept(session, clipboard)));
    }

    private static Optional<String> chosen(Session session, String command, Arguments arguments) {
        return arguments
                .find(CopyCommands.CLIPBOARD)
                .or(() -> Palette.pick(
                        session.dialogue(),
                        session.names().plainTitle(command),
                        session.clipboard().names().stream()
                                .map(name ->
                                        entry(name, name, session.clipboard().get(name)))
                                .toList()));
    }

    private static Palette.Entry entry(String line, String name, Clip clip) {
        return new Palette.Entry(
                line,
                name + ":  " + clip.preview(60),
                "",
                clip.text().isEmpty() ? " " : clip.preview(160),
                clip.text().isEmpty()
                        ? MESSAGES.get("clipboard.empty")
                        : Messages.size(clip.text().length()));
    }

    private static void use(Session session, String name) {
        session.set(EditSetting.CLIPBOARD, name);
        session.dialogue()
                .remark(MESSAGES.get(
                        "clipboard.using", name, session.clipboard().get(name).preview(60)));
    }

    private static Command cycling(String name, int step) {
        return Command.named(name, Access.TEXT).does((session, arguments) -> {
            List<String> names = session.clipboard().names();
            use(
                    session,
                    names.get(Math.floorMod(
                            names.indexOf(session.settings().get(EditSetting.CLIPBOARD)) + step, names.size())));
        });
    }

    private static void edit(Session session, String name) {
        Clip clip = session.clipboard().get(name);
        Document document = TextTransfer.documentOf(
                MESSAGES.get("clipboard.document", name),
                TextTransfer.converted(session, clip.text(), clip.provenance().carrier(), Carrier.NONE),
                clip.provenance().confidential());
        document.noteSaved();
        adopt(session, document, name);
        session.workspace().add(document);
    }

    private static void adopt(Session session, Document document, String name) {
        Clip.Form form = session.clipboard().get(name).form();
        document.setSaveHandler(
                text -> session.clipboard().put(name, new Clip(text, null, form, Provenance.of(document))));
    }

    /** Lets a recovered document that was a clipboard's be saved to it again. */
    public static void adopt(Session session, Document document) {
        session.clipboard().names().stream()
                .filter(name -> MESSAGES.get("clipboard.document", name).equals(document.name()))
                .forEach(name -> adopt(session, document, name));
    }

    private static void pasteEarlier(Session session, Arguments arguments) {
        List<Clip> history = session.clipboard().history();
        Optional<Long> number = arguments
                .find(NUMBER)
                .or(() -> Palette.pick(
                                session.dialogue(),
                                MESSAGES.get("clipboard.history"),
                                IntStream.range(0, history.size())
                                        .mapToObj(i -> entry("" + (i + 1), "" + (i + 1), history.get(i)))
                                        .toList())
                        .map(Long::parseLong));
        number.ifPresent(wanted -> PasteCommands.paste(
                session, wanted <= history.size() ? history.get(wanted.intValue() - 1) : Clip.EMPTY));
    }

    /** Pastes the latest clip, and leaves it selected. Each further use puts the one before in its place. */
    private static void swapForEarlier(Session session) {
        List<Clip> history = session.clipboard().history();
        if (!history.isEmpty()) {
            Clip clip = history.get((int) (session.repetition().streakOf("paste-earlier") % history.size()));
            Text text = TextTransfer.into(session, session.document(), clip.text(), clip.provenance());
            Range over = session.view().selection().primary();
            Text ended = PasteCommands.converted(
                    session, text, session.document().format().lineEnd());
            session.view()
                    .edit(
                            Change.of(over.from(), over.to(), ended),
                            Selection.of(new Range(over.from(), over.from() + ended.length())));
        }
    }

    private static void pasteAs(Session session, Arguments arguments) {
        String name = session.settings().get(EditSetting.CLIPBOARD);
        Clip clip = session.clipboard().get(name);
        Map<String, String> others =
                name.equals(Clipboard.SYSTEM) ? session.clipboard().otherFormats() : Map.of();
        Optional<String> format = arguments.find(FORMAT).or(() -> {
            Clip start = Clip.of(Text.of(clip.start(200)));
            List<Palette.Entry> entries = new ArrayList<>();
            others.forEach((type, source) -> entries.add(entry(type, type, Clip.of(Text.of(source)))));
            for (String form : FORMS) {
                Clip sample = converted(start, form);
                entries.add(new Palette.Entry(
                        form, MESSAGES.get("paste-as." + form), "", sample.preview(160) + " ", sample.preview(30)));
            }
            return Palette.pick(session.dialogue(), MESSAGES.get("clipboard.formats"), entries);
        });
        format.ifPresent(form -> PasteCommands.paste(
                session, others.containsKey(form) ? Clip.of(Text.of(others.get(form))) : converted(clip, form)));
    }

    private static Clip converted(Clip clip, String form) {
        Text text = clip.text();
        if (!FORMS.contains(form)) {
            throw MESSAGES.failure("clipboard.no-format", form, String.join(", ", FORMS));
        }
        if (text.isEmpty() || form.equals("text") || form.equals("block")) {
            return new Clip(
                    text, clip.lineEnd(), form.equals("block") ? Clip.Form.BLOCK : Clip.Form.STREAM, clip.provenance());
        }
        if (form.equals("lines")) {
            return new Clip(
                    LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1))
                            ? text
                            : text.concat(Text.of("\n")),
                    null,
                    Clip.Form.LINES,
                    clip.provenance());
        }
        if (text.length() > LARGEST_CONVERTED) {
            throw MESSAGES.failure("clipboard.too-large");
        }
        String string = clip.start((int) text.length());
        return Clip.of(
                Text.of(
                        switch (form) {
                            case "one-line" ->
                                string.lines()
                                        .map(String::strip)
                                        .filter(line -> !line.isEmpty())
                                        .collect(Collectors.joining(" "));
                            case "json-string" -> Literals.json(string);
                            case "html-escaped" -> Literals.html(string);
                            default ->
                                HexFormat.ofDelimiter(" ").withUpperCase().formatHex(Utf8.encode(string));
                        }),
                Provenance.plain(clip.provenance().confidential()));
    }
}

package stet.language.highlight;

import static stet.language.definition.LanguageMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.lists.UserList;
import stet.core.lists.UserListPanel;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.CodeSetting;
import stet.core.state.StateStore;
import stet.core.store.FileBytes;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.bytes.Literals;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Commands that choose a document's language, define one, and keep words highlighted. */
public final class HighlightCommands {
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> NEW_NAME = Param.text("name");
    private static final Param<String> LIKE = Param.text("like").optional();
    private static final Param<String> TEXT = Param.text("text").optional();
    private static final Param<Long> COLOR =
            Param.number("color", 1, Highlights.COLORS.size()).optional();

    public static final List<Command> ALL = List.of(
            Command.named("set-language", Access.EDITOR)
                    .with(NAME)
                    .does((session, arguments) -> arguments
                            .find(NAME)
                            .or(() -> pick(session))
                            .ifPresent(name -> session.setHere(
                                    CodeSetting.LANGUAGE,
                                    name.equals("auto")
                                            ? name
                                            : Languages.of(session).named(name).name()))),
            Command.named("edit-language")
                    .with(NEW_NAME, LIKE)
                    .suggesting(session -> Arguments.NONE.with(
                            NEW_NAME,
                            Languages.of(session).of(session.document()).name()))
                    .does(HighlightCommands::edit),
            Command.named("highlight-word", Access.EDITOR).with(TEXT, COLOR).does(HighlightCommands::toggle),
            Command.named("highlight-panel", Access.EDITOR)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new UserListPanel(
                                    Highlights.userList(session),
                                    session.names().get("highlight-panel"),
                                    List.of("name", "color"),
                                    MESSAGES,
                                    entry -> session.run(CommandCall.of("find").with("find", entry.text("name")))))));

    private HighlightCommands() {}

    private static Optional<String> pick(Session session) {
        Stream<Palette.Entry> languages = Languages.of(session).all().stream()
                .sorted(Comparator.comparing(Language::title, String.CASE_INSENSITIVE_ORDER))
                .map(language -> new Palette.Entry(
                        language.name(), language.title(), "", Escapes.visible(language.text("files")) + " ", ""));
        return Palette.pick(
                session.dialogue(),
                MESSAGES.get("language.title"),
                Stream.concat(
                                Stream.of(new Palette.Entry("auto", MESSAGES.get("language.auto"), "", " ", "")),
                                languages)
                        .toList());
    }

    private static void edit(Session session, Arguments arguments) {
        Languages languages = Languages.of(session);
        String name = arguments.get(NEW_NAME);
        if (!name.matches("[a-z0-9][-a-z0-9]{0,39}")) {
            throw MESSAGES.failure("language.bad-name", name);
        }
        Path folder = languages.folder().orElseThrow(() -> MESSAGES.failure("settings.not-in-batch"));
        Path file = folder.resolve(name + ".toml");
        if (Files.notExists(file)) {
            Map<String, String> values = new TreeMap<>(
                    languages.all().stream()
                                    .anyMatch(language -> language.name().equals(name))
                            ? languages.named(name).values()
                            : arguments
                                    .find(LIKE)
                                    .map(like -> languages.named(like).values())
                                    .orElse(Map.of(
                                            "line-comment",
                                            "#",
                                            "block-comment",
                                            "/* */",
                                            "strings",
                                            "\"'",
                                            "escape",
                                            "\\",
                                            "keywords",
                                            "if else")));
            if (languages.all().stream().noneMatch(language -> language.name().equals(name))) {
                values.putAll(Map.of("title", name, "files", "*." + name, "first-line", ""));
            }
            values.putIfAbsent("keywords", "");
            StringBuilder text = new StringBuilder("# " + MESSAGES.get("language.header") + "\nversion = 1\n");
            values.forEach((key, value) ->
                    text.append(key.equals("version") ? "" : key + " = " + Literals.json(value) + "\n"));
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-save", file, e);
            }
            new FileBytes(session.setup().storage()).save(Text.of(text.toString()), file, new Progress());
        }
        OpenCommands.open(session, file);
        languages.refresh();
    }

    private static void toggle(Session session, Arguments arguments) {
        Range range = session.view().selection().primary();
        Range word = range.isEmpty() ? session.geometry().words().around(range.head()) : range;
        String text = arguments
                .find(TEXT)
                .orElseGet(
                        () -> word.length() > 1000 ? "" : session.view().text().string(word.from(), word.to()));
        if (text.isBlank() || text.lines().count() > 1) {
            throw MESSAGES.failure("find.no-word");
        }
        UserList userList = Highlights.userList(session);
        if (userList.find(text).isPresent() && !arguments.has(COLOR)) {
            userList.remove(List.of(userList.named(text)));
            return;
        }
        if (session.document().isConfidential() && !arguments.has(TEXT)) {
            throw MESSAGES.failure("secret.no-highlight");
        }
        userList.put(
                text,
                StateStore.Entry.of(
                                "",
                                "name",
                                text,
                                "color",
                                arguments.find(COLOR).orElse(userList.entries().size() % Highlights.COLORS.size() + 1L))
                        .values());
    }
}

package stet.language.highlighting;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.command.ShelfListing;
import stet.editor.files.Opening;
import stet.editor.param.Arguments;
import stet.editor.param.CommandLine;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.settings.CodeSetting;
import stet.editor.settings.Memory;
import stet.language.kinds.Language;
import stet.language.kinds.Languages;
import stet.text.bytes.Quoting;
import stet.text.column.Escapes;
import stet.text.file.SafeSave;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Commands that choose a document's language, define one, and keep words highlighted. */
public final class Highlighting {
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> NEW_NAME = Param.text("name");
    private static final Param<String> LIKE = Param.text("like").optional();
    private static final Param<String> TEXT = Param.text("text").optional();
    private static final Param<Long> COLOR =
            Param.number("color", 1, Highlights.COLORS.size()).optional();

    public static final List<Command> ALL = List.of(
            Command.named("set-language")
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
                    .does(Highlighting::edit),
            Command.named("highlight-word").with(TEXT, COLOR).does(Highlighting::toggle),
            Command.named("highlight-panel")
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new ShelfListing(
                                    Highlights.shelf(session),
                                    NAMES.get("highlight-panel"),
                                    List.of("name", "color"),
                                    entry -> session.run("find find=" + CommandLine.quote(entry.text("name")))))));

    private Highlighting() {}

    private static Optional<String> pick(Session session) {
        Stream<Palette.Entry> languages = Languages.of(session).all().stream()
                .sorted(Comparator.comparing(Language::title, String.CASE_INSENSITIVE_ORDER))
                .map(language -> new Palette.Entry(
                        language.name(), language.title(), "", Escapes.visible(language.text("files")) + " ", ""));
        return Palette.pick(
                session.dialogue(),
                SAID.get("language.title"),
                Stream.concat(Stream.of(new Palette.Entry("auto", SAID.get("language.auto"), "", " ", "")), languages)
                        .toList());
    }

    private static void edit(Session session, Arguments arguments) {
        Languages languages = Languages.of(session);
        String name = arguments.get(NEW_NAME);
        if (!name.matches("[a-z0-9][-a-z0-9]{0,39}")) {
            throw SAID.failure("language.bad-name", name);
        }
        Path folder = languages.folder().orElseThrow(() -> SAID.failure("settings.not-in-batch"));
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
            StringBuilder text = new StringBuilder("# " + SAID.get("language.header") + "\nversion = 1\n");
            values.forEach(
                    (key, value) -> text.append(key.equals("version") ? "" : key + " = " + Quoting.json(value) + "\n"));
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-save", file, e);
            }
            SafeSave.save(Text.of(text.toString()), file, session.setup().storage(), new Progress());
        }
        Opening.open(session, file);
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
            throw SAID.failure("find.no-word");
        }
        Shelf shelf = Highlights.shelf(session);
        if (shelf.find(text).isPresent() && !arguments.has(COLOR)) {
            shelf.remove(List.of(shelf.named(text)));
            return;
        }
        if (session.document().isConfidential() && !arguments.has(TEXT)) {
            throw SAID.failure("secret.no-highlight");
        }
        shelf.put(
                text,
                Memory.Entry.of(
                                "",
                                "name",
                                text,
                                "color",
                                arguments.find(COLOR).orElse(shelf.entries().size() % Highlights.COLORS.size() + 1L))
                        .values());
    }
}

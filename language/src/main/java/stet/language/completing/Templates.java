package stet.language.completing;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.command.ShelfListing;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.document.Provenance;
import stet.editor.editing.Carets;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.settings.EditSetting;
import stet.editor.settings.Memory;
import stet.editor.view.Geometry;
import stet.editor.workspace.Clip;
import stet.language.kinds.Languages;
import stet.language.tools.Variables;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** The user's templates and phrases. A phrase is a template whose name is short enough to type. */
public final class Templates {
    /** What expands a name that has been typed. */
    private enum When {
        TAB,
        AT_ONCE,
        DELIMITER,
        DELIMITER_DROPPED,
        NEVER
    }

    private static final int LONGEST = 1 << 20;
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> NEW_NAME = Param.text("name");
    private static final Param<String> TEXT = Param.text("text").optional();
    private static final Param<String> SET = Param.text("set").optional();
    private static final Param<When> WHEN = Param.choice("when", When.TAB);
    private static final Param<Boolean> BOXER = Param.flag("boxer", false);
    private static final Param<Boolean> VERBATIM = Param.flag("verbatim", false);
    private static final Param<Boolean> TYPED = Param.flag("typed", false);

    public static final List<Command> ALL = List.of(
            Command.named("insert-template")
                    .with(NAME, TEXT, TYPED)
                    .does((session, arguments) -> (arguments.has(TEXT)
                                    ? Optional.of(new Memory.Entry("", arguments.written()))
                                    : chosen(session, arguments))
                            .ifPresent(template -> insert(
                                    session,
                                    template,
                                    arguments.get(TYPED)
                                            ? Completing.typedPart(session)
                                            : session.view().selection().primary(),
                                    !arguments.get(TYPED)))),
            Command.named("template-panel")
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new ShelfListing(
                                    shelf(session),
                                    NAMES.get("template-panel"),
                                    List.of("name", "set", "text"),
                                    template -> {
                                        insert(
                                                session,
                                                template,
                                                session.view().selection().primary(),
                                                true);
                                        session.workspace().panel().setFocused(false);
                                    }))),
            Command.named("add-template")
                    .with(NEW_NAME, TEXT, SET, WHEN, BOXER, VERBATIM)
                    .does(Templates::add),
            Command.named("edit-template")
                    .with(NAME)
                    .does((session, arguments) ->
                            chosen(session, arguments).ifPresent(template -> edit(session, template))),
            Command.named("add-sample-templates")
                    .does((session, arguments) -> shelf(session)
                            .write(Stream.concat(
                                            shelf(session).entries().stream(),
                                            Memory.parse(Strings.shipped("templates.txt")).stream()
                                                    .filter(sample -> shelf(session).entries().stream()
                                                            .noneMatch(own -> isSame(own, sample))))
                                    .toList())));

    private Templates() {}

    private static Shelf shelf(Session session) {
        return Shelf.of(session, "templates", "template");
    }

    private static boolean isSame(Memory.Entry a, Memory.Entry b) {
        return a.text("name").equals(b.text("name")) && a.text("set").equals(b.text("set"));
    }

    /** A set that is named for languages is for those alone. */
    private static Stream<Memory.Entry> usable(Session session) {
        Languages languages = Languages.of(session);
        String own = languages.of(session.document()).name();
        return shelf(session).entries().stream()
                .filter(template -> (" " + template.text("set") + " ").contains(" " + own + " ")
                        || !languages.has(template.text("set").split(" ", -1)[0]));
    }

    static Stream<Memory.Entry> offered(Session session) {
        return usable(session).filter(template -> whenOf(template) == When.TAB);
    }

    private static When whenOf(Memory.Entry template) {
        return new Arguments(template.values()).get(WHEN);
    }

    private static Optional<Memory.Entry> chosen(Session session, Arguments arguments) {
        List<Memory.Entry> usable = usable(session).toList();
        if (arguments.has(NAME)) {
            return usable.stream()
                    .filter(template -> template.text("name").equals(arguments.get(NAME)))
                    .findFirst()
                    .or(() -> Optional.of(shelf(session).named(arguments.get(NAME))));
        }
        return Palette.pick(
                        session.dialogue(),
                        SAID.get("template.title"),
                        IntStream.range(0, usable.size())
                                .mapToObj(i -> new Palette.Entry(
                                        "#" + i,
                                        Escapes.visible(usable.get(i).text("name")),
                                        "",
                                        Clip.of(Text.of(usable.get(i).text("text")))
                                                        .preview(160) + " ",
                                        Escapes.visible(usable.get(i).text("set"))))
                                .toList())
                .map(index -> usable.get(Integer.parseInt(index.substring(1))));
    }

    static void put(Session session, Map<String, String> values) {
        Memory.Entry entry = new Memory.Entry("template", values);
        List<Memory.Entry> all = new ArrayList<>(shelf(session).entries());
        all.replaceAll(old -> isSame(old, entry) ? entry : old);
        all.addAll(0, all.contains(entry) ? List.of() : List.of(entry));
        shelf(session).write(all);
    }

    private static void add(Session session, Arguments arguments) {
        Range range = session.view().selection().primary();
        if (arguments.get(NEW_NAME).isBlank() || range.length() > LONGEST) {
            throw SAID.failure("template.bad");
        }
        Map<String, String> values = new LinkedHashMap<>(arguments.written());
        values.values().removeIf("false"::equals);
        values.putIfAbsent(
                "text",
                LineEnd.LF
                        .forAll(Clip.of(
                                        session.view().text().slice(range.from(), range.to()),
                                        Provenance.of(session.document()))
                                .start((int) range.length()))
                        .replace("$", "$$"));
        put(session, values);
        if (range.isEmpty() && !arguments.has(TEXT)) {
            edit(session, new Memory.Entry("template", values));
        }
    }

    private static void edit(Session session, Memory.Entry template) {
        Document document = new Document(
                SAID.get("template.document", template.text("name")), null, Origin.of(Text.of(template.text("text"))));
        document.noteSaved();
        document.setKeeper(text -> {
            if (text.length() > LONGEST) {
                throw SAID.failure("template.bad");
            }
            put(
                    session,
                    new Arguments(template.values())
                            .with(TEXT, LineEnd.LF.forAll(text.string(0, text.length())))
                            .written());
        });
        session.workspace().add(document);
    }

    private static void insert(Session session, Memory.Entry entry, Range over, boolean wraps) {
        Geometry geometry = Carets.lines(session);
        if (over.length() > 16 * LONGEST) {
            throw SAID.failure("template.bad");
        }
        long line = geometry.lineStart(over.from());
        String indent = entry.flag("verbatim")
                ? ""
                : geometry.text().string(line, Math.min(over.from(), geometry.indentEnd(line)));
        boolean spaces = !entry.flag("verbatim")
                && (session.settings().get(EditSetting.INSERT_SPACES) || indent.startsWith(" "));
        Template template = Template.of(
                entry.flag("boxer") ? Template.fromBoxers(entry.text("text")) : entry.text("text"),
                new Variables(session),
                wraps ? geometry.text().string(over.from(), over.to()) : "",
                session.document().format().lineEnd().string() + indent,
                spaces ? " ".repeat(session.settings().number(EditSetting.TAB_WIDTH)) : "\t");
        session.view().edit(Change.of(over.from(), over.to(), Text.of(template.text())));
        Stops.of(session)
                .begin(Stream.concat(
                                template.stops().tailMap(1).values().stream(),
                                template.stops().headMap(1).values().stream())
                        .map(places -> places.stream()
                                .map(place -> new Range(over.from() + place.from(), over.from() + place.to()))
                                .toList())
                        .toList());
    }

    /** Expands the name that ends at the caret, if it is one that expands so. */
    private static Optional<When> expand(Session session, Set<When> triggers) {
        Selection selection = session.view().selection();
        if (!selection.isEmpty()
                || selection.ranges().size() > 1
                || shelf(session).entries().stream().noneMatch(template -> triggers.contains(whenOf(template)))) {
            return Optional.empty();
        }
        long caret = selection.primary().head();
        String before = session.view().text().string(Math.max(0, caret - 200), caret);
        return usable(session)
                .filter(template -> triggers.contains(whenOf(template)) && endsWithWord(before, template.text("name")))
                .findFirst()
                .map(template -> {
                    insert(
                            session,
                            template,
                            new Range(caret - Utf8.encode(template.text("name")).length, caret),
                            false);
                    return whenOf(template);
                });
    }

    private static boolean endsWithWord(String text, String name) {
        return !name.isEmpty()
                && text.endsWith(name)
                && (text.length() == name.length()
                        || !Character.isUnicodeIdentifierPart(text.codePointBefore(text.length() - name.length())));
    }

    public static boolean onTab(Session session) {
        return expand(session, Set.of(When.TAB)).isPresent();
    }

    public static boolean atOnce(Session session) {
        return expand(session, Set.of(When.AT_ONCE)).isPresent();
    }

    /** Returns true if the key that is about to be typed is to be dropped. */
    public static boolean beforeDelimiter(Session session, String typed) {
        return !Character.isUnicodeIdentifierPart(typed.codePointAt(0))
                && expand(session, Set.of(When.DELIMITER, When.DELIMITER_DROPPED))
                        .equals(Optional.of(When.DELIMITER_DROPPED));
    }
}

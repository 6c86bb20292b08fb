package stet.language.completion;

import static stet.language.completion.CompletionFeature.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.commands.tools.ToolVariables;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.document.Provenance;
import stet.core.edit.Carets;
import stet.core.lists.UserList;
import stet.core.lists.UserListPanel;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.EditSetting;
import stet.core.state.StateStore;
import stet.core.view.Geometry;
import stet.core.workspace.Clip;
import stet.language.definition.Languages;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.message.Resources;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** The user's templates and phrases. A phrase is a template whose name is short enough to type. */
public final class TemplateCommands {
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
            Command.named("insert-template", Access.TEXT)
                    .with(NAME, TEXT, TYPED)
                    .does((session, arguments) -> (arguments.has(TEXT)
                                    ? Optional.of(new StateStore.Entry("", arguments.written()))
                                    : chosen(session, arguments))
                            .ifPresent(template -> insert(
                                    session,
                                    template,
                                    arguments.get(TYPED)
                                            ? CompletionCommands.typedPart(session)
                                            : session.view().selection().primary(),
                                    !arguments.get(TYPED)))),
            Command.named("template-panel")
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new UserListPanel(
                                    userList(session),
                                    session.names().get("template-panel"),
                                    List.of("name", "set", "text"),
                                    MESSAGES,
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
                    .does(TemplateCommands::add),
            Command.named("edit-template")
                    .with(NAME)
                    .does((session, arguments) ->
                            chosen(session, arguments).ifPresent(template -> edit(session, template))),
            Command.named("add-sample-templates")
                    .inMenu("templates")
                    .does((session, arguments) -> userList(session)
                            .write(Stream.concat(
                                            userList(session).entries().stream(),
                                            StateStore.parse(samples()).stream()
                                                    .filter(sample -> userList(session).entries().stream()
                                                            .noneMatch(own -> isSame(own, sample))))
                                    .toList())));

    private TemplateCommands() {}

    private static UserList userList(Session session) {
        return UserList.of(session, "templates", "template", TemplateCommands::samples);
    }

    private static boolean isSame(StateStore.Entry a, StateStore.Entry b) {
        return a.text("name").equals(b.text("name")) && a.text("set").equals(b.text("set"));
    }

    /** A set that is named for languages is for those alone. */
    private static Stream<StateStore.Entry> usable(Session session) {
        Languages languages = Languages.of(session);
        String own = languages.of(session.document()).name();
        return userList(session).entries().stream()
                .filter(template -> (" " + template.text("set") + " ").contains(" " + own + " ")
                        || !languages.has(template.text("set").split(" ", -1)[0]));
    }

    static Stream<StateStore.Entry> offered(Session session) {
        return usable(session).filter(template -> whenOf(template) == When.TAB);
    }

    private static When whenOf(StateStore.Entry template) {
        return new Arguments(template.values()).get(WHEN);
    }

    private static Optional<StateStore.Entry> chosen(Session session, Arguments arguments) {
        List<StateStore.Entry> usable = usable(session).toList();
        if (arguments.has(NAME)) {
            return usable.stream()
                    .filter(template -> template.text("name").equals(arguments.get(NAME)))
                    .findFirst()
                    .or(() -> Optional.of(userList(session).named(arguments.get(NAME))));
        }
        return Palette.pick(
                        session.dialogue(),
                        MESSAGES.get("template.title"),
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
        StateStore.Entry entry = new StateStore.Entry("template", values);
        List<StateStore.Entry> all = new ArrayList<>(userList(session).entries());
        all.replaceAll(old -> isSame(old, entry) ? entry : old);
        all.addAll(0, all.contains(entry) ? List.of() : List.of(entry));
        userList(session).write(all);
    }

    private static void add(Session session, Arguments arguments) {
        Range range = session.view().selection().primary();
        if (arguments.get(NEW_NAME).isBlank() || range.length() > LONGEST) {
            throw MESSAGES.failure("template.bad");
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
            edit(session, new StateStore.Entry("template", values));
        }
    }

    private static void edit(Session session, StateStore.Entry template) {
        Document document = new Document(
                MESSAGES.get("template.document", template.text("name")),
                null,
                Origin.of(Text.of(template.text("text"))));
        document.noteSaved();
        document.setSaveHandler(text -> {
            if (text.length() > LONGEST) {
                throw MESSAGES.failure("template.bad");
            }
            put(
                    session,
                    new Arguments(template.values())
                            .with(TEXT, LineEnd.LF.forAll(text.string(0, text.length())))
                            .written());
        });
        session.workspace().add(document);
    }

    private static void insert(Session session, StateStore.Entry entry, Range over, boolean wraps) {
        Geometry geometry = Carets.lines(session);
        if (over.length() > 16 * LONGEST) {
            throw MESSAGES.failure("template.bad");
        }
        long line = geometry.lineStart(over.from());
        String indent = entry.flag("verbatim")
                ? ""
                : geometry.text().string(line, Math.min(over.from(), geometry.indentEnd(line)));
        boolean spaces = !entry.flag("verbatim")
                && (session.settings().get(EditSetting.INSERT_SPACES) || indent.startsWith(" "));
        Template template = Template.of(
                entry.flag("boxer") ? Template.fromBoxers(entry.text("text")) : entry.text("text"),
                new ToolVariables(session),
                wraps ? geometry.text().string(over.from(), over.to()) : "",
                session.document().format().lineEnd().string() + indent,
                spaces ? " ".repeat(session.settings().number(EditSetting.TAB_WIDTH)) : "\t");
        session.view().edit(Change.of(over.from(), over.to(), Text.of(template.text())));
        TemplateStops.of(session)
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
                || userList(session).entries().stream().noneMatch(template -> triggers.contains(whenOf(template)))) {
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

    private static List<String> samples() {
        return Resources.lines(TemplateCommands.class, "templates.txt");
    }
}

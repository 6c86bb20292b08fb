package stet.editor.customizing;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Invocation;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.frame.Frame;
import stet.editor.frame.Layout;
import stet.editor.frame.Row;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.LookSetting;
import stet.editor.settings.Memory;
import stet.editor.settings.NamedColors;
import stet.editor.settings.Scheme;
import stet.editor.settings.Tint;
import stet.editor.viewing.Configuring;
import stet.editor.workspace.Roster;

/** Commands that change the colours, and keep sets of them. The open documents are the preview. */
public final class Coloring {
    private static final Param<Tint> ELEMENT = Param.choice("element", Tint.TEXT);
    public static final Param<Integer> COLOR = Param.of(
            "color",
            Param.Kind.COLOR,
            written -> NamedColors.parse(written).orElseThrow(() -> SAID.failure("color.bad", written)));
    private static final Param<Boolean> BOLD = Param.flag("bold", false);
    private static final Param<Boolean> ITALIC = Param.flag("italic", false);
    private static final Param<Boolean> UNDERLINE = Param.flag("underline", false);
    private static final Param<String> NAME = Param.text("name");

    private static final Command SET = Command.named("set-color")
            .with(COLOR, ELEMENT, BOLD, ITALIC, UNDERLINE)
            .suggesting(session -> argumentsFor(session, inkAtCaret(session)))
            .does((session, arguments) -> {
                Tint tint = arguments.get(ELEMENT);
                Scheme scheme = Scheme.of(session.settings());
                if ((tint.layer() == Tint.Layer.INK && arguments.get(COLOR) == scheme.rgb(Tint.BACKGROUND))
                        || (tint.layer() == Tint.Layer.PAPER && arguments.get(COLOR) == scheme.rgb(Tint.TEXT))) {
                    throw SAID.failure("color.invisible");
                }
                change(
                        session,
                        own -> own.put(
                                tint,
                                new Scheme.Paint(
                                        arguments.get(COLOR),
                                        arguments.get(BOLD),
                                        arguments.get(ITALIC),
                                        arguments.get(UNDERLINE))));
            });

    public static final List<Command> ALL = List.of(
            SET,
            Command.named("scheme-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new Elements(session))),
            Command.named("save-scheme")
                    .with(NAME)
                    .does((session, arguments) -> schemes(session)
                            .put(
                                    arguments.get(NAME),
                                    Memory.Entry.of(
                                                    "",
                                                    "name",
                                                    arguments.get(NAME),
                                                    "theme",
                                                    session.settings().written(LookSetting.THEME),
                                                    "colors",
                                                    session.settings().written(LookSetting.COLORS))
                                            .values())),
            Command.named("use-scheme")
                    .with(NAME.optional())
                    .does((session, arguments) -> schemes(session)
                            .choose(
                                    arguments.find(NAME.optional()),
                                    NAMES.get("use-scheme").replace("…", ""),
                                    entry -> entry.text("theme"))
                            .ifPresent(entry -> {
                                Configuring.set(session, LookSetting.COLORS, entry.text("colors"), true);
                                Configuring.set(
                                        session,
                                        LookSetting.THEME,
                                        entry.values().getOrDefault("theme", "default"),
                                        true);
                            })),
            Command.named("reset-colors").does((session, arguments) -> change(session, Map::clear)));

    private Coloring() {}

    private static Shelf schemes(Session session) {
        return Shelf.of(session, "schemes", "scheme");
    }

    private static Tint inkAtCaret(Session session) {
        Frame frame = Layout.of(session.view(), session.geometry())
                .frame((text, inSight) -> List.of(), session.assistant().colouring(session, session.view()));
        return frame.caret()
                .flatMap(caret -> frame.rows().get(caret.row()).spans().stream()
                        .filter(span ->
                                span.column() <= caret.column() && caret.column() < span.column() + span.width())
                        .findFirst())
                .map(Row.Span::ink)
                .orElse(Tint.BACKGROUND);
    }

    private static Arguments argumentsFor(Session session, Tint tint) {
        Scheme.Paint paint = Scheme.of(session.settings()).paint(tint);
        return Arguments.NONE
                .with(ELEMENT, tint.written())
                .with(COLOR, NamedColors.hex(paint.rgb()))
                .with(BOLD, paint.bold())
                .with(ITALIC, paint.italic())
                .with(UNDERLINE, paint.underlined());
    }

    private static void change(Session session, Consumer<Map<Tint, Scheme.Paint>> change) {
        Map<Tint, Scheme.Paint> own = new TreeMap<>(session.settings().get(LookSetting.COLORS));
        change.accept(own);
        Configuring.set(
                session,
                LookSetting.COLORS,
                own.entrySet().stream()
                        .map(entry -> entry.getKey().written() + "="
                                + entry.getValue().written())
                        .collect(Collectors.joining(" ")),
                true);
    }

    /** Enter changes a colour, and Delete gives it the theme's again. */
    private static final class Elements extends Roster<Map.Entry<Tint, Scheme.Paint>> {
        private final Session session;

        Elements(Session session) {
            super("scheme-panel", List.of(SAID.get("heading.name"), SAID.get("heading.color")));
            this.session = session;
        }

        @Override
        public String title() {
            return NAMES.get("scheme-panel");
        }

        @Override
        protected List<Map.Entry<Tint, Scheme.Paint>> things() {
            return Stream.of(Tint.values())
                    .map(tint -> Map.entry(tint, Scheme.of(session.settings()).paint(tint)))
                    .toList();
        }

        @Override
        protected List<String> cells(Map.Entry<Tint, Scheme.Paint> entry) {
            return List.of(entry.getKey().written(), entry.getValue().written());
        }

        @Override
        protected void take(Map.Entry<Tint, Scheme.Paint> entry) {
            session.ask(SET, argumentsFor(session, entry.getKey()))
                    .ifPresent(arguments -> session.run(new Invocation(SET, arguments)));
        }

        @Override
        protected void drop(List<Map.Entry<Tint, Scheme.Paint>> entries) {
            change(session, own -> entries.forEach(entry -> own.remove(entry.getKey())));
        }
    }
}

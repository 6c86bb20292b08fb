package stet.commands.appearance;

import static stet.commands.appearance.AppearanceFeature.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.lists.UserList;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.render.PaneFrame;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.NamedColors;
import stet.core.state.StateStore;
import stet.core.workspace.TablePanel;

/** Commands that change the colours, and keep sets of them. The open documents are the preview. */
public final class ColorCommands {
    private static final Param<ColorRole> ELEMENT = Param.choice("element", ColorRole.TEXT);
    public static final Param<Integer> COLOR = Param.of(
            "color",
            Param.Kind.COLOR,
            written -> NamedColors.parse(written).orElseThrow(() -> MESSAGES.failure("color.bad", written)));
    private static final Param<Boolean> BOLD = Param.flag("bold", false);
    private static final Param<Boolean> ITALIC = Param.flag("italic", false);
    private static final Param<Boolean> UNDERLINE = Param.flag("underline", false);
    private static final Param<String> NAME = Param.text("name");

    private static final Command SET = Command.named("set-color")
            .with(COLOR, ELEMENT, BOLD, ITALIC, UNDERLINE)
            .suggesting(session -> argumentsFor(session, inkAtCaret(session)))
            .does((session, arguments) -> {
                ColorRole tint = arguments.get(ELEMENT);
                ColorScheme scheme = ColorScheme.of(session.settings());
                if ((tint.layer() == ColorRole.Layer.INK && arguments.get(COLOR) == scheme.rgb(ColorRole.BACKGROUND))
                        || (tint.layer() == ColorRole.Layer.PAPER
                                && arguments.get(COLOR) == scheme.rgb(ColorRole.TEXT))) {
                    throw MESSAGES.failure("color.invisible");
                }
                change(
                        session,
                        own -> own.put(
                                tint,
                                new ColorScheme.Paint(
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
                                    StateStore.Entry.of(
                                                    "",
                                                    "name",
                                                    arguments.get(NAME),
                                                    "theme",
                                                    session.settings().written(DisplaySetting.THEME),
                                                    "colors",
                                                    session.settings().written(DisplaySetting.COLORS))
                                            .values())),
            Command.named("use-scheme")
                    .inMenu("colors")
                    .with(NAME.optional())
                    .does((session, arguments) -> schemes(session)
                            .choose(
                                    arguments.find(NAME.optional()),
                                    session.names().plainTitle("use-scheme"),
                                    entry -> entry.text("theme"))
                            .ifPresent(entry -> {
                                SettingCommands.set(session, DisplaySetting.COLORS, entry.text("colors"), true);
                                SettingCommands.set(
                                        session,
                                        DisplaySetting.THEME,
                                        entry.values().getOrDefault("theme", "default"),
                                        true);
                            })),
            Command.named("reset-colors").does((session, arguments) -> change(session, Map::clear)));

    private ColorCommands() {}

    private static UserList schemes(Session session) {
        return UserList.of(session, "schemes", "scheme");
    }

    private static ColorRole inkAtCaret(Session session) {
        PaneFrame frame = session.layout(session.view())
                .frame((text, inSight) -> List.of(), session.languageSupport().decorator(session, session.view()));
        return frame.caret()
                .flatMap(caret -> frame.rows().get(caret.row()).spans().stream()
                        .filter(span ->
                                span.column() <= caret.column() && caret.column() < span.column() + span.width())
                        .findFirst())
                .map(Row.Span::ink)
                .orElse(ColorRole.BACKGROUND);
    }

    private static Arguments argumentsFor(Session session, ColorRole tint) {
        ColorScheme.Paint paint = ColorScheme.of(session.settings()).paint(tint);
        return Arguments.NONE
                .with(ELEMENT, tint.written())
                .with(COLOR, NamedColors.hex(paint.rgb()))
                .with(BOLD, paint.bold())
                .with(ITALIC, paint.italic())
                .with(UNDERLINE, paint.underlined());
    }

    private static void change(Session session, Consumer<Map<ColorRole, ColorScheme.Paint>> change) {
        Map<ColorRole, ColorScheme.Paint> own = new TreeMap<>(session.settings().get(DisplaySetting.COLORS));
        change.accept(own);
        SettingCommands.set(
                session,
                DisplaySetting.COLORS,
                own.entrySet().stream()
                        .map(entry -> entry.getKey().written() + "="
                                + entry.getValue().written())
                        .collect(Collectors.joining(" ")),
                true);
    }

    /** Enter changes a colour, and Delete gives it the theme's again. */
    private static final class Elements extends TablePanel<Map.Entry<ColorRole, ColorScheme.Paint>> {
        private final Session session;

        Elements(Session session) {
            super("scheme-panel", List.of(MESSAGES.get("heading.name"), MESSAGES.get("heading.color")));
            this.session = session;
        }

        @Override
        public String title() {
            return session.names().get("scheme-panel");
        }

        @Override
        protected List<Map.Entry<ColorRole, ColorScheme.Paint>> things() {
            return Stream.of(ColorRole.values())
                    .map(tint ->
                            Map.entry(tint, ColorScheme.of(session.settings()).paint(tint)))
                    .toList();
        }

        @Override
        protected List<String> cells(Map.Entry<ColorRole, ColorScheme.Paint> entry) {
            return List.of(entry.getKey().written(), entry.getValue().written());
        }

        @Override
        protected void take(Map.Entry<ColorRole, ColorScheme.Paint> entry) {
            session.ask(SET, argumentsFor(session, entry.getKey()))
                    .ifPresent(arguments -> session.run(new Invocation(SET, arguments)));
        }

        @Override
        protected void drop(List<Map.Entry<ColorRole, ColorScheme.Paint>> entries) {
            change(session, own -> entries.forEach(entry -> own.remove(entry.getKey())));
        }
    }
}

package stet.editor.viewing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.LineCompletion;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.editor.files.Opening;
import stet.editor.files.Project;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Form;
import stet.editor.prompt.Palette;
import stet.editor.prompt.Sheet;
import stet.editor.settings.EditSetting;
import stet.editor.settings.LookSetting;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.text.column.Escapes;
import stet.text.message.Failure;

/** Commands that change settings. In a window or terminal a change is kept for later starts, zoom apart. */
public final class Configuring {
    private static final Param<String> NAME =
            Param.word("name", Setting.names(setting -> true)).optional();
    private static final Param<String> FLAG_NAME =
            Param.word("name", Setting.names(setting -> setting.kind() == Param.Kind.FLAG));
    private static final Param<String> VALUE = Param.text("value").optional();
    private static final Param<Boolean> KEEP = Param.flag("keep", true);
    private static final Param<Boolean> HERE = Param.flag("here", false);
    private static final Param<Boolean> FOR_LANGUAGE = Param.flag("for-language", false);
    private static final Param<Boolean> FOR_PROJECT = Param.flag("for-project", false);
    private static final Param<String> PAGE = Param.word(
                    "page", Setting.PAGES.stream().map(Setting.Page::name).toList())
            .orElse("display");
    private static final List<Param<Boolean>> BLANKS =
            List.of(LookSetting.SHOW_SPACES, LookSetting.SHOW_TABS, LookSetting.SHOW_LINE_ENDS);
    private static final List<Param<?>> FONT =
            List.of(LookSetting.FONT_FAMILY, LookSetting.FONT_SIZE, LookSetting.FONT_STYLE);

    public static final List<Command> ALL = List.of(
            Command.named("set")
                    .with(NAME, VALUE, KEEP, HERE, FOR_LANGUAGE, FOR_PROJECT)
                    .does(Configuring::askAndSet),
            Command.named("settings").with(PAGE).does((session, arguments) -> showSheet(session, arguments.get(PAGE))),
            setting(
                    "document-settings",
                    List.of(
                            EditSetting.TAB_WIDTH,
                            EditSetting.INSERT_SPACES,
                            LookSetting.TEXT_WIDTH,
                            EditSetting.TYPING_WRAP,
                            EditSetting.AUTO_INDENT,
                            HERE)),
            Command.named("toggle").with(FLAG_NAME, HERE).does((session, arguments) -> {
                Param<?> setting = Setting.named(arguments.get(FLAG_NAME));
                set(session, setting, "" + !session.settings().written(setting).equals("true"), arguments);
            }),
            Command.named("toggle-whitespace").does((session, arguments) -> {
                boolean shown = BLANKS.stream().anyMatch(session.settings()::get);
                BLANKS.forEach(setting -> set(session, setting, "" + !shown, true));
            }),
            setting(
                    "set-tab-width",
                    List.of(
                            EditSetting.TAB_WIDTH,
                            EditSetting.INSERT_SPACES,
                            EditSetting.TAB_STOPS,
                            EditSetting.TAB_CHARACTER,
                            HERE)),
            setting("set-text-width", List.of(LookSetting.TEXT_WIDTH, HERE)),
            setting("set-font", FONT),
            Command.named("reset-font").does((session, arguments) -> {
                FONT.forEach(setting -> set(session, setting, Settings.DEFAULTS.written(setting), true));
                set(session, LookSetting.ZOOM, "0", false);
            }),
            zooming("zoom-in", zoom -> Math.min(20, zoom + 1)),
            zooming("zoom-out", zoom -> Math.max(-8, zoom - 1)),
            zooming("zoom-reset", zoom -> 0),
            Command.named("open-settings").does((session, arguments) -> {
                SettingsFile file = session.setup().settingsFile();
                if (file == null) {
                    throw Strings.SAID.failure("settings.not-in-batch");
                }
                file.create();
                Opening.open(session, file.path());
            }));

    private Configuring() {}

    /** With no name, lists the settings. With no value, shows a field of the setting's own type. */
    private static void askAndSet(Session session, Arguments arguments) {
        if (!arguments.has(NAME)) {
            List<Palette.Entry> entries = new ArrayList<>();
            for (Param<?> setting : Setting.ALL) {
                String line = "set name=" + setting.name();
                entries.add(new Palette.Entry(
                        line,
                        Setting.title(setting),
                        Setting.help(setting),
                        line,
                        session.settings().written(setting)));
            }
            Registry registry = session.setup().registry();
            session.dialogue()
                    .ask(new Palette(
                            Strings.SAID.get("settings.pick"), entries, line -> LineCompletion.of(registry, line)))
                    .ifPresent(session::run);
            return;
        }
        Param<?> setting = Setting.named(arguments.get(NAME));
        Form.Field field = new Form.Field(
                setting,
                Setting.title(setting),
                Setting.help(setting),
                session.settings().written(setting),
                List.of());
        arguments
                .find(VALUE)
                .or(() -> session.dialogue()
                        .ask(new Form(setting.name(), "", List.of(field)))
                        .map(answer -> answer.written()
                                .getOrDefault(setting.name(), setting.kind() == Param.Kind.TEXT ? "" : field.value())))
                .ifPresent(value -> set(session, setting, value, arguments));
    }

    /** A command whose form shows a few settings that belong together. */
    private static Command setting(String name, List<Param<?>> settings) {
        return Command.named(name)
                .with(settings.toArray(new Param<?>[0]))
                .with(KEEP)
                .asksWhenBare()
                .suggesting(session -> {
                    Arguments now = Arguments.NONE;
                    for (Param<?> setting : settings) {
                        now = now.with(
                                setting,
                                setting == HERE
                                        ? name.equals("document-settings")
                                        : session.settings().written(setting));
                    }
                    return now;
                })
                .does((session, arguments) -> {
                    for (Param<?> setting : settings) {
                        String value = arguments.written().get(setting.name());
                        if (value != null
                                && setting != HERE
                                && (arguments.get(HERE)
                                        || !value.equals(
                                                session.generalSettings().written(setting))
                                        || !value.equals(session.settings().written(setting)))) {
                            set(session, setting, value, arguments);
                        }
                    }
                });
    }

    private static Command zooming(String name, IntUnaryOperator change) {
        return Command.named(name)
                .does((session, arguments) -> set(
                        session,
                        LookSetting.ZOOM,
                        "" + change.applyAsInt(session.settings().number(LookSetting.ZOOM)),
                        false));
    }

    private static void showSheet(Session session, String page) {
        List<Scope> scopes = Stream.of(Scope.values())
                .filter(scope -> scope != Scope.PROJECT || Project.of(session).isOpen())
                .toList();
        Optional<Sheet.Edit> edit = Optional.of(new Sheet.Edit(0, null, null));
        while (edit.isPresent()) {
            Scope scope = scopes.get(edit.get().scope());
            Param<?> setting = edit.get().setting();
            String fault = "";
            try {
                if (setting != null) {
                    scope.put(session, setting, edit.get().value(), true);
                }
            } catch (Failure e) {
                fault = Escapes.visible(e.getMessage());
            }
            edit = session.dialogue()
                    .ask(new Sheet(
                            Strings.NAMES.get("settings").replace("…", ""),
                            scopes.stream().map(one -> one.title(session)).toList(),
                            scopes.indexOf(scope),
                            scope.values(session),
                            scope.own(session).written().keySet(),
                            page,
                            fault));
        }
    }

    private static void set(Session session, Param<?> setting, String value, Arguments how) {
        if (how.get(HERE) || how.get(FOR_LANGUAGE) || how.get(FOR_PROJECT)) {
            (how.get(HERE) ? Scope.DOCUMENT : how.get(FOR_LANGUAGE) ? Scope.LANGUAGE : Scope.PROJECT)
                    .put(session, setting, value, how.get(KEEP));
        } else {
            set(session, setting, value, how.get(KEEP));
        }
    }

    /** Changes a setting for all documents: in the project if that has its own value or takes all changes. */
    public static void set(Session session, Param<?> setting, String value, boolean keep) {
        boolean projects =
                session.isSetByProject(setting) || (keep && Project.of(session).has(Project.TAKES_SETTINGS));
        (projects ? Scope.PROJECT : Scope.ALL).put(session, setting, value, keep);
    }
}

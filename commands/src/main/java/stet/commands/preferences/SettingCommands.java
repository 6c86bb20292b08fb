package stet.commands.preferences;

import static stet.commands.preferences.PreferencesFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.commands.project.Project;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LineCompletion;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.Palette;
import stet.core.prompt.SettingsPrompt;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;
import stet.core.settings.SettingsFile;
import stet.text.column.Escapes;
import stet.text.message.Failure;

/** Commands that change settings. In a window or terminal every change but the zoom is kept for later starts. */
public final class SettingCommands {
    private static final Param<String> VALUE = Param.text("value").optional();
    private static final Param<Boolean> KEEP = Param.flag("keep", true);
    private static final Param<Boolean> HERE = Param.flag("here", false);
    private static final Param<Boolean> FOR_LANGUAGE = Param.flag("for-language", false);
    private static final Param<Boolean> FOR_PROJECT = Param.flag("for-project", false);
    private static final List<Param<Boolean>> BLANKS =
            List.of(DisplaySetting.SHOW_SPACES, DisplaySetting.SHOW_TABS, DisplaySetting.SHOW_LINE_ENDS);
    private static final List<Param<?>> FONT =
            List.of(DisplaySetting.FONT_FAMILY, DisplaySetting.FONT_SIZE, DisplaySetting.FONT_STYLE);

    private SettingCommands() {}

    /** The commands, whose parameters offer the settings of every feature. */
    static List<Command> all(SettingTable table) {
        Param<String> name = Param.word("name", table.names(setting -> true)).optional();
        Param<String> flagName = Param.word("name", table.names(setting -> setting.kind() == Param.Kind.FLAG));
        Param<String> page = Param.word(
                        "page",
                        table.pages().stream().map(SettingTable.Page::name).toList())
                .orElse("display");
        return List.of(
                Command.named("set", Access.EDITOR)
                        .with(name, VALUE, KEEP, HERE, FOR_LANGUAGE, FOR_PROJECT)
                        .does((session, arguments) -> askAndSet(session, arguments.find(name), arguments)),
                Command.named("settings")
                        .with(page)
                        .does((session, arguments) -> showSettings(session, arguments.get(page))),
                setting(
                        "document-settings",
                        List.of(
                                EditSetting.TAB_WIDTH,
                                EditSetting.INSERT_SPACES,
                                DisplaySetting.TEXT_WIDTH,
                                EditSetting.TYPING_WRAP,
                                EditSetting.AUTO_INDENT,
                                HERE)),
                Command.named("toggle", Access.EDITOR).with(flagName, HERE).does((session, arguments) -> {
                    Param<?> setting = session.settingTable().named(arguments.get(flagName));
                    set(
                            session,
                            setting,
                            "" + !session.settings().written(setting).equals("true"),
                            arguments);
                }),
                Command.named("toggle-whitespace", Access.EDITOR).does((session, arguments) -> {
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
                setting("set-text-width", List.of(DisplaySetting.TEXT_WIDTH, HERE)),
                setting("set-font", FONT),
                Command.named("reset-font", Access.EDITOR).does((session, arguments) -> {
                    FONT.forEach(setting -> set(session, setting, Settings.DEFAULTS.written(setting), true));
                    set(session, DisplaySetting.ZOOM, "0", false);
                }),
                zooming("zoom-in", zoom -> Math.min(20, zoom + 1)),
                zooming("zoom-out", zoom -> Math.max(-8, zoom - 1)),
                zooming("zoom-reset", zoom -> 0),
                Command.named("open-settings").does((session, arguments) -> {
                    SettingsFile file = session.setup().settingsFile();
                    if (file == null) {
                        throw MESSAGES.failure("settings.not-in-batch");
                    }
                    file.create();
                    OpenCommands.open(session, file.path());
                }));
    }

    /** With no name, lists the settings. With no value, shows a field of the setting's own type. */
    private static void askAndSet(Session session, Optional<String> name, Arguments arguments) {
        if (name.isEmpty()) {
            List<Palette.Entry> entries = new ArrayList<>();
            for (Param<?> setting : session.settingTable().all()) {
                String line = CommandCall.of("set").with("name", setting.name()).toString();
                entries.add(new Palette.Entry(
                        line,
                        session.settingTable().title(setting),
                        session.settingTable().help(setting),
                        line,
                        session.settings().written(setting)));
            }
            Registry registry = session.setup().registry();
            session.dialogue()
                    .ask(new Palette(MESSAGES.get("settings.pick"), entries, line -> LineCompletion.of(registry, line)))
                    .ifPresent(session::run);
            return;
        }
        Param<?> setting = session.settingTable().named(name.get());
        Form.Field field = new Form.Field(
                setting,
                session.settingTable().title(setting),
                session.settingTable().help(setting),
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
        return Command.named(name, Access.EDITOR)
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
        return Command.named(name, Access.EDITOR)
                .does((session, arguments) -> set(
                        session,
                        DisplaySetting.ZOOM,
                        "" + change.applyAsInt(session.settings().number(DisplaySetting.ZOOM)),
                        false));
    }

    private static void showSettings(Session session, String page) {
        List<SettingScope> scopes = Stream.of(SettingScope.values())
                .filter(scope ->
                        scope != SettingScope.PROJECT || Project.of(session).isOpen())
                .toList();
        Optional<SettingsPrompt.Edit> edit = Optional.of(new SettingsPrompt.Edit(0, null, null));
        while (edit.isPresent()) {
            SettingScope scope = scopes.get(edit.get().scope());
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
                    .ask(new SettingsPrompt(
                            session.names().plainTitle("settings"),
                            session.settingTable(),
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
            (how.get(HERE)
                            ? SettingScope.DOCUMENT
                            : how.get(FOR_LANGUAGE) ? SettingScope.LANGUAGE : SettingScope.PROJECT)
                    .put(session, setting, value, how.get(KEEP));
        } else {
            set(session, setting, value, how.get(KEEP));
        }
    }

    /**
     * Changes a setting for all documents. The change goes to the project if that already sets it, or is set to take
     * all changes, and otherwise to the user's settings.
     */
    public static void set(Session session, Param<?> setting, String value, boolean keep) {
        boolean projects =
                session.isSetByProject(setting) || (keep && Project.of(session).has(Project.TAKES_SETTINGS));
        (projects ? SettingScope.PROJECT : SettingScope.ALL).put(session, setting, value, keep);
    }
}

package stet.editor.viewing;

import java.util.List;
import java.util.function.IntUnaryOperator;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.files.Opening;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;

/** Commands that change settings. In a window or terminal a change is kept for later starts, zoom apart. */
public final class Configuring {
    private static final Param<String> NAME = Param.word("name", Setting.names(setting -> true));
    private static final Param<String> FLAG_NAME =
            Param.word("name", Setting.names(setting -> setting.kind() == Param.Kind.FLAG));
    private static final Param<String> VALUE = Param.text("value");
    private static final Param<Boolean> KEEP = Param.flag("keep", true);
    private static final List<Param<?>> FONT = List.of(Setting.FONT_FAMILY, Setting.FONT_SIZE, Setting.FONT_STYLE);

    public static final List<Command> ALL = List.of(
            Command.named("set")
                    .with(NAME, VALUE, KEEP)
                    .does((session, arguments) -> set(
                            session, Setting.named(arguments.get(NAME)), arguments.get(VALUE), arguments.get(KEEP))),
            Command.named("toggle").with(FLAG_NAME).does((session, arguments) -> {
                Param<?> setting = Setting.named(arguments.get(FLAG_NAME));
                set(session, setting, "" + !session.settings().written(setting).equals("true"), true);
            }),
            setting("set-tab-width", List.of(Setting.TAB_WIDTH, Setting.INSERT_SPACES)),
            setting("set-font", FONT),
            Command.named("reset-font").does((session, arguments) -> {
                FONT.forEach(setting -> set(session, setting, Settings.DEFAULTS.written(setting), true));
                set(session, Setting.ZOOM, "0", false);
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

    /** A command whose form shows a few settings that belong together. */
    private static Command setting(String name, List<Param<?>> settings) {
        return Command.named(name)
                .with(settings.toArray(new Param<?>[0]))
                .with(KEEP)
                .asksWhenBare()
                .suggesting(session -> {
                    Arguments now = Arguments.NONE;
                    for (Param<?> setting : settings) {
                        now = now.with(setting, session.settings().written(setting));
                    }
                    return now;
                })
                .does((session, arguments) -> {
                    for (Param<?> setting : settings) {
                        String value = arguments.written().get(setting.name());
                        if (value != null) {
                            set(session, setting, value, arguments.get(KEEP));
                        }
                    }
                });
    }

    private static Command zooming(String name, IntUnaryOperator change) {
        return Command.named(name)
                .does((session, arguments) -> set(
                        session,
                        Setting.ZOOM,
                        "" + change.applyAsInt(session.settings().number(Setting.ZOOM)),
                        false));
    }

    private static void set(Session session, Param<?> setting, String value, boolean keep) {
        session.setSettings(session.settings().with(setting, value));
        SettingsFile file = session.setup().settingsFile();
        if (keep && file != null) {
            file.store(setting, session.settings().written(setting));
        }
    }
}

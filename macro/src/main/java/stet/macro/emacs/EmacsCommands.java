package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stet.commands.typing.TypingCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.keys.Key;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.settings.EditSetting;
import stet.core.settings.InterfaceSetting;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Routine;
import stet.macro.emacs.core.SearchPath;
import stet.macro.play.Macro;
import stet.macro.play.Playback;
import stet.text.message.Failure;

/** Where Stet hands over to MicroEMACS: keys, single lines, macro files and the start-up files. */
public final class EmacsCommands {
    private static final Param<String> KEYS = Param.text("keys").orElse("escape");
    private static final Param<Long> ROW =
            Param.number("row", 0, Long.MAX_VALUE).orElse("0");
    private static final Param<Long> COLUMN = ROW.named("column");
    private static final Param<String> DROPPED = Param.text("text").optional();
    private static final Param<String> LINE = Param.text("line").optional();

    static final Command RUN_LINE = Command.named("emacs", Access.EDITOR)
            .with(LINE)
            .does((session, arguments) -> arguments
                    .find(LINE)
                    .or(() -> Palette.pick(
                            session.dialogue(),
                            session.names().get("emacs"),
                            of(session).verbs.keySet().stream().sorted().toList(),
                            name -> name,
                            name -> String.join("  ", of(session).bindings.keysFor(name))))
                    .ifPresent(line ->
                            play(session, false, emacs -> Routine.runLine(emacs, line, emacs.isInteractive()))));

    public static final List<Command> ALL = List.of(
            RUN_LINE,
            Command.named("emacs-key", Access.EDITOR)
                    .with(KEYS, ROW, COLUMN, DROPPED)
                    .leadsToOthers()
                    .does((session, arguments) -> play(session, false, emacs -> {
                        if (arguments.has(DROPPED)) {
                            MouseVerbs.dropped(emacs, arguments.get(DROPPED));
                        } else {
                            Dispatch.take(
                                    emacs,
                                    new Prompt.Press(Key.parse(arguments.get(KEYS)), ""),
                                    arguments.get(ROW),
                                    arguments.get(COLUMN));
                        }
                    })),
            Command.named("emacs-type", Access.EDITOR)
                    .with(TypingCommands.TEXT)
                    .leadsToOthers()
                    .undoneInRuns()
                    .does((session, arguments) -> play(
                            session,
                            false,
                            emacs -> Dispatch.take(
                                    emacs, Prompt.Press.typing(arguments.get(TypingCommands.TEXT)), 0, 0))));

    /** The dialect whose start-up file has run, or nothing. */
    private static final class Started {
        String dialect = "";
    }

    private EmacsCommands() {}

    private static Emacs of(Session session) {
        return session.part(Emacs.class, unused -> {
            Map<String, Emacs.Verb> verbs = new HashMap<>();
            List.<Consumer<Map<String, Emacs.Verb>>>of(
                            MotionVerbs::addTo,
                            InsertVerbs::addTo,
                            KillVerbs::addTo,
                            FormatVerbs::addTo,
                            SearchVerbs::addTo,
                            BufferVerbs::addTo,
                            FileVerbs::addTo,
                            WindowVerbs::addTo,
                            ScreenVerbs::addTo,
                            MouseVerbs::addTo,
                            MacroVerbs::addTo,
                            ShellVerbs::addTo,
                            BindVerbs::addTo,
                            HelpVerbs::addTo)
                    .forEach(table -> table.accept(verbs));
            Emacs emacs = new Emacs(session, verbs);
            emacs.bindings.reset(emacs.isPk());
            if (!session.dialogue().isInteractive()) {
                useWideTabs(session);
            }
            return emacs;
        });
    }

    private static void useWideTabs(Session session) {
        if (!session.generalSettings().written().containsKey(EditSetting.TAB_WIDTH.name())) {
            session.setSettings(session.usersSettings().with(EditSetting.TAB_WIDTH, "8"));
        }
    }

    /**
     * Runs MicroEMACS commands as one undo step. Many macros end by failing, so in a window or terminal a failure is
     * reported and the edits are kept.
     */
    private static void play(Session session, boolean undoes, Consumer<Emacs> steps) {
        Emacs emacs = of(session);

        Playback.run(session, undoes, () -> {
            try {
                steps.accept(emacs);
            } catch (Failure e) {
                if (!emacs.isInteractive()) {
                    throw e;
                }
                emacs.line.tell(e);
            } finally {
                emacs.strokes.clear();
                emacs.edits.settle();
            }
        });
    }

    public static Macro compile(Path file, List<String> lines) {
        Routine routine = new Routine(file.toString(), lines);
        return session -> play(session, routine.undoes(), emacs -> {
            emacs.adopt();
            routine.run(emacs);
        });
    }

    /** Presets variables and runs start-up files: the named ones, or else the dialect's own. */
    public static void startUp(Session session, Map<String, String> presets, List<String> files) {
        session.part(Started.class, unused -> new Started()).dialect =
                session.generalSettings().get(InterfaceSetting.KEYMAP);
        asCommand(session, emacs -> {
            emacs.bindings.reset(emacs.isPk());
            emacs.variables.put("overlap", emacs.isPk() ? 0 : 2);
            if (session.setup().keymap().bindsEveryKey()) {
                useWideTabs(session);
                session.modes().setModeLines(view -> ModeLine.of(emacs, view));
            }
            presets.forEach((name, value) -> emacs.variables.set(name.matches("[$%].*") ? name : "%" + name, value));
            emacs.starting = true;
            try {
                for (String name : files) {
                    Path here = session.workspace().folder().resolve(Param.toPath(name));
                    SearchPath.read(emacs, Files.isRegularFile(here) ? here.toString() : name)
                            .run(emacs);
                }
                if (files.isEmpty() && session.setup().keymap().bindsEveryKey()) {
                    runOwnStartUp(emacs);
                }
            } finally {
                emacs.starting = false;
            }
        });
    }

    private static void runOwnStartUp(Emacs emacs) {
        Optional<Path> own = (emacs.isPk() ? Stream.of(".emacsrc", "emacs.rc") : Stream.of("emacs.rc", ".emacsrc"))
                .map(SearchPath.home()::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
        own.map(file -> SearchPath.read(emacs, file.toString()))
                .orElseGet(() -> SearchPath.shipped("emacs.rc"))
                .run(emacs);
        if (own.isEmpty()
                && emacs.isPk()
                && Files.isRegularFile(SearchPath.home().resolve(".emrc"))) {
            SearchPath.read(emacs, ".emrc").run(emacs);
        }
    }

    private static void asCommand(Session session, Consumer<Emacs> steps) {
        session.run(new Invocation(
                Command.named("emacs-key", Access.EDITOR)
                        .leadsToOthers()
                        .does((unused, none) -> play(session, false, steps)),
                Arguments.NONE));
    }

    /** Starts up if the keymap has just been chosen, and lets the hooks see any new documents. */
    public static void follow(Session session) {
        if (session.isPlaying()) {
            return;
        }
        if (!session.part(Started.class, unused -> new Started())
                .dialect
                .equals(session.generalSettings().get(InterfaceSetting.KEYMAP))) {
            startUp(session, Map.of(), List.of());
        }
        asCommand(session, Emacs::adopt);
    }

    public static String askKey(Session session) {
        try {
            return of(session).line.readHidden(MESSAGES.get("secret.key"));
        } finally {
            of(session).strokes.clear();
        }
    }
}

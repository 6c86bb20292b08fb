package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.commands.motion.GoToCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.keys.Key;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.settings.CodeSetting;
import stet.core.state.ConfigFile;
import stet.macro.play.Macro;
import stet.macro.play.Playback;
import stet.macro.play.StetScript;

/** Commands that keep macros in the library. */
public final class MacroLibraryCommands {
    private enum Place {
        KEY,
        MENU,
        TOOLBAR
    }

    private static final Param<String> NEW_NAME = Param.text("name");
    private static final Param<String> TO = Param.text("to");
    private static final Param<String> COMMENT = Param.text("comment").optional();
    private static final Param<List<Key>> KEYS =
            Param.of("keys", Param.Kind.KEYS, Key::parseAll).optional();
    private static final Param<Boolean> PLAY = Param.flag("play", false);
    private static final Param<Dialect> DIALECT = Param.choice("dialect", Dialect.BOXER);
    private static final Param<Place> ON = Param.choice("on", Place.KEY);

    public static final List<Command> ALL = List.of(
            Command.named("macro-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new MacroPanel(session))),
            Command.named("save-macro")
                    .with(NEW_NAME, COMMENT, KEYS)
                    .availableWhen(session -> !Recorder.of(session).lines().isEmpty())
                    .does(MacroLibraryCommands::save),
            Command.named("load-macro")
                    .with(PlaybackCommands.NAME, PLAY)
                    .does((session, arguments) -> chosen(session, arguments, "load-macro", entry -> {
                        Macro macro = new Library(session).read(entry);
                        Recorder.of(session).hold(macro, macro instanceof StetScript ? entry.lines() : List.of());
                        session.dialogue()
                                .remark(MESSAGES.get(
                                        "macro.loaded", entry.name(), PlaybackCommands.keysOr(session, "play-macro")));
                        if (arguments.get(PLAY)) {
                            Playback.run(session, macro);
                        }
                    })),
            Command.named("new-macro").with(NEW_NAME, DIALECT).does(MacroLibraryCommands::create),
            Command.named("edit-macro")
                    .with(PlaybackCommands.NAME)
                    .does((session, arguments) -> chosen(session, arguments, "edit-macro", entry -> {
                        if (entry.example()) {
                            new Library(session).write(entry.file(), entry.lines());
                        }
                        edit(session, entry.file());
                    })),
            Command.named("copy-macro")
                    .with(TO, PlaybackCommands.NAME)
                    .does((session, arguments) -> chosen(
                            session,
                            arguments,
                            "copy-macro",
                            entry -> new Library(session).write(target(session, entry, arguments), entry.lines()))),
            Command.named("rename-macro")
                    .with(TO, PlaybackCommands.NAME)
                    .does((session, arguments) -> chosen(session, arguments, "rename-macro", entry -> {
                        session.run(CommandCall.of("rename-file")
                                .with("path", own(entry).toString())
                                .with("to", target(session, entry, arguments).toString()));
                        new Library(session).fillMenu();
                    })),
            Command.named("delete-macro")
                    .with(PlaybackCommands.NAME)
                    .does((session, arguments) ->
                            chosen(session, arguments, "delete-macro", entry -> delete(session, entry))),
            Command.named("bind-macro")
                    .with(ON, PlaybackCommands.NAME)
                    .does((session, arguments) -> chosen(session, arguments, "bind-macro", entry -> {
                        CommandCall call = switch (arguments.get(ON)) {
                            case KEY -> CommandCall.of("bind-key");
                            case MENU -> CommandCall.of("add-to-menu").with("name", entry.title());
                            case TOOLBAR ->
                                CommandCall.of("add-button")
                                        .with("icon", "play")
                                        .with("name", entry.title());
                        };
                        session.run(call.with("command", new Library(session).lineFor(entry)));
                    })));

    private MacroLibraryCommands() {}

    private static void chosen(Session session, Arguments arguments, String command, Consumer<Library.Entry> action) {
        new Library(session)
                .choose(arguments.find(PlaybackCommands.NAME), command)
                .ifPresent(action);
    }

    private static Path target(Session session, Library.Entry entry, Arguments arguments) {
        return new Library(session).fileFor(arguments.get(TO), Dialect.required(entry.name()));
    }

    private static Path own(Library.Entry entry) {
        if (entry.example()) {
            throw MESSAGES.failure("macro.is-example", entry.name());
        }
        return entry.file();
    }

    static void delete(Session session, Library.Entry entry) {
        if (session.dialogue().confirm(MESSAGES.get("files.delete", own(entry)), MESSAGES.get("answer.delete"))) {
            ConfigFile.delete(entry.file());
            new Library(session).fillMenu();
        }
    }

    private static void save(Session session, Arguments arguments) {
        Recorder recorder = Recorder.of(session);
        if (recorder.isOn()) {
            recorder.stop();
        }
        if (recorder.lines().isEmpty()) {
            throw MESSAGES.failure("macro.none", PlaybackCommands.keysOr(session, "record-macro"));
        }
        Library library = new Library(session);
        String name = arguments.get(NEW_NAME);
        Path file = library.fileFor(name.endsWith(".stet") ? name : name + ".stet", Dialect.STET);
        if (library.write(
                file,
                Stream.concat(
                                arguments.find(COMMENT).map(comment -> "# " + comment.replaceAll("\\R", " ")).stream(),
                                recorder.lines().stream())
                        .toList())) {
            arguments
                    .find(KEYS)
                    .ifPresent(keys -> session.run(CommandCall.of("bind-key")
                            .with("keys", Key.written(keys))
                            .with("command", library.lineFor(new Library.Entry(file, false)))));
            session.dialogue().remark(MESSAGES.get("save.done", file));
        }
    }

    private static void create(Session session, Arguments arguments) {
        Library library = new Library(session);
        Path file = library.fileFor(arguments.get(NEW_NAME), arguments.get(DIALECT));
        boolean boxer = Dialect.required(file.toString()) == Dialect.BOXER;
        if (library.write(file, boxer ? List.of("macro main()", "{", "", "}") : List.of(""))) {
            edit(session, file);
            session.run(GoToCommands.GO_TO.with(GoToCommands.LINE, boxer ? 3 : 1));
        }
    }

    private static void edit(Session session, Path file) {
        // Opening the macro would replace an empty, untitled document, and leave the macro nothing to run on.
        Document subject = session.document();
        OpenCommands.open(session, file);
        if (!session.workspace().documents().contains(subject)) {
            session.run("new");
            OpenCommands.open(session, file);
        }
        session.workspace().panel().setFocused(false);
        // By its extension alone, a .cmd file would be coloured as a Windows batch file.
        if (Dialect.required(file.toString()) == Dialect.MICROEMACS) {
            session.setHere(CodeSetting.LANGUAGE, "microemacs");
        }
    }
}

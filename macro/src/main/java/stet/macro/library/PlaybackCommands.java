package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.List;
import java.util.function.Function;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.core.edit.StreamEdits;
import stet.core.keys.Keymap;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.CaretSetting;
import stet.core.view.View;
import stet.macro.play.EditCompactor;
import stet.macro.play.Macro;
import stet.macro.play.Playback;
import stet.macro.play.StetScript;
import stet.text.message.Failure;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that record and play. */
public final class PlaybackCommands {
    static final Param<String> NAME =
            Param.of("name", Param.Kind.PATH, Function.identity()).optional();
    private static final Param<Long> NUMBER =
            Param.number("number", 1, Library.MOST_IN_MENU).optional();
    private static final Param<Long> TIMES =
            Param.number("times", 1, 1_000_000_000).orElse("1");
    private static final Param<Boolean> UNTIL_FAILURE = Param.flag("until-failure", false);
    private static final Param<Boolean> EACH_LINE = Param.flag("each-line", false);
    private static final Param<Boolean> BY_EXAMPLE = Param.flag("by-example", false);

    public static final List<Command> ALL = List.of(
            Command.named("record-macro", Access.EDITOR).with(BY_EXAMPLE).does(PlaybackCommands::record),
            Command.named("pause-recording", Access.EDITOR)
                    .availableWhen(session -> Recorder.of(session).isOn())
                    .does((session, arguments) -> {
                        if (Recorder.of(session).isOn()) {
                            Recorder.of(session).pause(!Recorder.of(session).isPaused());
                        }
                    }),
            playing("play-macro").does(PlaybackCommands::playCurrent),
            playing("repeat-macro").asksWhenBare().does(PlaybackCommands::playCurrent),
            Command.named("run-macro")
                    .with(NAME, NUMBER, TIMES, UNTIL_FAILURE, EACH_LINE)
                    .does((session, arguments) -> {
                        Library library = new Library(session);
                        arguments
                                .find(NUMBER)
                                .map(library::numbered)
                                .or(() -> library.choose(arguments.find(NAME), "run-macro"))
                                .ifPresent(entry -> play(session, library.read(entry), arguments));
                    }));

    private PlaybackCommands() {}

    private static Command.Builder playing(String name) {
        return Command.named(name, Access.EDITOR)
                .with(TIMES, UNTIL_FAILURE, EACH_LINE)
                .availableWhen(PlaybackCommands::hasMacro);
    }

    static boolean hasMacro(Session session) {
        return Recorder.of(session).current().isPresent()
                && !Recorder.of(session).isOn();
    }

    private static void record(Session session, Arguments arguments) {
        Recorder recorder = Recorder.of(session);
        if (recorder.isOn()) {
            session.dialogue()
                    .remark(
                            recorder.stop() == 0
                                    ? MESSAGES.get("macro.nothing-recorded")
                                    : MESSAGES.get("macro.recorded", keysOr(session, "play-macro")));
            return;
        }
        View source = null;
        if (arguments.get(BY_EXAMPLE)) {
            source = session.view();
            Dialect.required(source.document().name());
            MacroDebugCommands.turnToSubject(session, true);
        }
        recorder.start(source);
        session.dialogue().remark(MESSAGES.get("macro.recording", keysOr(session, "record-macro")));
    }

    static String keysOr(Session session, String command) {
        Keymap keymap = session.setup().keymap();
        return keymap.labelFor(command).isEmpty() ? session.names().get(command) : keymap.labelFor(command);
    }

    private static void playCurrent(Session session, Arguments arguments) {
        if (Recorder.of(session).isOn()) {
            throw MESSAGES.failure("macro.still-recording");
        }
        play(
                session,
                Recorder.of(session)
                        .current()
                        .orElseThrow(() -> MESSAGES.failure("macro.none", keysOr(session, "record-macro"))),
                arguments);
    }

    static void play(Session session, Macro macro, Arguments arguments) {
        long times = arguments.get(TIMES);
        if (!arguments.get(EACH_LINE) && !arguments.get(UNTIL_FAILURE) && times == 1) {
            Playback.run(session, macro);
            return;
        }
        // A search that went round to the top would never fail.
        Playback.with(
                session,
                CaretSetting.WRAP_SEARCH,
                "false",
                () -> Playback.run(session, macro.undoes(), () -> {
                    long rounds = arguments.get(EACH_LINE)
                            ? onEachLine(session, macro)
                            : arguments.get(UNTIL_FAILURE)
                                    ? untilFailure(session, macro)
                                    : repeatedly(session, macro, times);
                    session.dialogue().remark(MESSAGES.count("macro.played", rounds));
                }));
    }

    private static boolean once(Session session, Macro macro, boolean strictly) {
        if (macro instanceof StetScript script) {
            return script.run(session, strictly);
        }
        macro.run(session);
        return !session.isEnded();
    }

    private static long repeatedly(Session session, Macro macro, long times) {
        long rounds = 0;
        try (EditCompactor compactor = new EditCompactor(session, caretOf(session))) {
            while (rounds < times && once(session, macro, false)) {
                session.dialogue().progress().advance(++rounds, times);
                compactor.reached(caretOf(session));
            }
        }
        return rounds;
    }

    private static long caretOf(Session session) {
        return session.view().selection().primary().head();
    }

    /** It also ends at the end of the text, and when a round changes nothing. A step that fails at once is an error. */
    private static long untilFailure(Session session, Macro macro) {
        long rounds = 0;
        try (EditCompactor compactor = new EditCompactor(session, caretOf(session))) {
            while (true) {
                compactor.reached(caretOf(session));
                Text text = session.view().text();
                Selection before = session.view().selection();
                try {
                    if (!once(session, macro, true)) {
                        return rounds;
                    }
                } catch (Failure e) {
                    if (rounds == 0) {
                        throw e;
                    }
                    return rounds;
                }
                rounds++;
                Range now = session.view().selection().primary();
                session.dialogue()
                        .progress()
                        .advance(now.head(), session.view().text().length());
                if ((now.isEmpty() && now.head() == session.view().text().length())
                        || (session.view().text() == text
                                && session.view().selection().equals(before))) {
                    return rounds;
                }
            }
        }
    }

    private static long onEachLine(Session session, Macro macro) {
        View view = session.view();
        Range lines = StreamEdits.isUnselected(session)
                ? new Range(0, view.text().length())
                : session.geometry().lines(view.selection().primary());
        Remaining left = new Remaining(lines);
        view.document().watch(left);
        long rounds = 0;
        try (EditCompactor compactor = new EditCompactor(session, lines.from())) {
            while (left.from < left.to
                    && !session.isEnded()
                    && session.workspace().documents().contains(view.document())) {
                session.workspace().show(view.document());
                compactor.reached(left.from);
                session.view().select(Range.caret(left.from));
                session.dialogue().progress().advance(left.from, left.to);
                left.from = session.geometry().pastLine(left.from);
                once(session, macro, false);
                rounds++;
            }
        } finally {
            view.document().unwatch(left);
        }
        return rounds;
    }

    /** The lines that have not had their turn. */
    private static final class Remaining implements Document.Watcher {
        long from;
        long to;

        Remaining(Range lines) {
            from = lines.from();
            to = lines.to();
        }

        @Override
        public void changed(DocumentChange change) {
            OffsetMap offsets = change.offsets();
            from = offsets.map(from, OffsetMap.Side.AFTER);
            to = offsets.map(to, OffsetMap.Side.BEFORE);
        }

        @Override
        public long[] offsets() {
            return new long[] {from, to};
        }
    }
}

package stet.core.loop;

import java.util.function.Consumer;
import stet.core.command.Feature;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.param.CommandCall;
import stet.core.prompt.Prompt;

/** Where the keyboard and the mouse send their jobs. In the program this is the {@link EditorLoop}. */
public interface JobQueue {
    Setup setup();

    void add(Job job);

    /** Whether a command is waiting for the user to press any key. */
    boolean awaitsKeystroke();

    /** Gives a key to the command that is waiting for one. Returns false if none is. */
    boolean answersKeystroke(Prompt.Press press);

    /** Carries out an input, after those before it. If a prompt is open, this dismisses it. */
    default void post(Consumer<Session> input) {
        add(new Job(input, Job.Kind.INPUT));
    }

    /** Carries out something that changes no text, even while a command is waiting. */
    default void postViewOnly(Consumer<Session> action) {
        add(new Job(action, Job.Kind.VIEW_ONLY));
    }

    /** Carries out something between commands, without dismissing a prompt. */
    default void postIdle(Consumer<Session> action) {
        add(new Job(action, Job.Kind.IDLE));
    }

    /** Runs a command line that the user has chosen by a key, a menu or a click. */
    default void run(String line) {
        post(session -> {
            String chosen = line;
            for (Feature feature : setup().registry().features()) {
                chosen = feature.redirect(session, chosen);
            }
            session.run(chosen);
        });
    }

    default void run(CommandCall call) {
        run(call.toString());
    }
}

package stet.core.loop;

import static stet.core.Strings.MESSAGES;

import stet.core.keys.Key;
import stet.core.keys.Keymap;

/** The keys of a chord that have been pressed so far. For a front end's own thread. */
final class Chords {
    private final JobQueue jobs;
    private String pressed = "";

    Chords(JobQueue jobs) {
        this.jobs = jobs;
    }

    boolean isUnderWay() {
        return !pressed.isEmpty();
    }

    /** Returns false if the key neither starts a chord nor follows the start of one. */
    boolean take(Key key) {
        Keymap keymap = jobs.setup().keymap();
        String keys = (pressed + " " + key).strip();
        if (!isUnderWay() && !keymap.isPrefix(keys)) {
            return false;
        }
        pressed = keymap.isPrefix(keys) ? keys : "";
        if (isUnderWay()) {
            jobs.post(session -> session.dialogue().remark(MESSAGES.get("keys.waiting", Key.labelOf(keys))));
        } else {
            keymap.commandFor(keys)
                    .ifPresentOrElse(
                            jobs::run,
                            () -> jobs.post(session -> session.dialogue()
                                    .remark(
                                            key.name().equals("escape")
                                                    ? ""
                                                    : MESSAGES.get(
                                                            "key.unbound",
                                                            Key.labelOf(keys),
                                                            keymap.labelFor("palette")))));
        }
        return true;
    }
}

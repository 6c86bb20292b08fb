package stet.macro.emacs.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stet.text.rope.Text;

/** The last kills. Each is a slice of a text, so its size costs nothing. */
public final class KillRing {
    private static final int MOST = 16;

    /** The current one first. */
    private final List<Text> kills = new ArrayList<>();

    public Text current() {
        return kills.isEmpty() ? Text.EMPTY : kills.get(0);
    }

    public void add(Text text, boolean joins, boolean backward) {
        if (joins && !kills.isEmpty()) {
            kills.set(0, backward ? text.concat(current()) : current().concat(text));
        } else {
            kills.add(0, text);
            kills.subList(Math.min(MOST, kills.size()), kills.size()).clear();
        }
    }

    public void rotate(long older) {
        Collections.rotate(kills, (int) (-older % Math.max(1, kills.size())));
    }

    public void clear() {
        kills.clear();
    }
}

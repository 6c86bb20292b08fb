package stet.macro.emacs.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stet.core.workspace.Clip;
import stet.text.file.Storage;
import stet.text.work.Progress;

/** The last kills. Each is a slice of a text, so its size costs nothing. */
public final class KillRing {
    private static final int MOST = 16;

    /** The current one first. */
    private final List<Clip> kills = new ArrayList<>();

    public Clip current() {
        return kills.isEmpty() ? Clip.EMPTY : kills.get(0);
    }

    public void add(Clip clip, boolean joins, boolean backward, Storage storage, Progress progress) {
        if (joins && !kills.isEmpty()) {
            kills.set(
                    0,
                    backward
                            ? clip.followedBy(current(), storage, progress)
                            : current().followedBy(clip, storage, progress));
        } else {
            kills.add(0, clip);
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

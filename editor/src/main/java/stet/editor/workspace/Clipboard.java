package stet.editor.workspace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;

/** What was last cut or copied. Within Stet it is a slice of the text, so its size costs nothing. */
public final class Clipboard {
    /** The clipboard that other programs share. */
    public interface Shared {
        /** For a front end with no such clipboard. */
        Shared NONE = new Shared() {
            @Override
            public boolean offer(Text text) {
                return true;
            }

            @Override
            public Optional<String> foreignText() {
                return Optional.empty();
            }
        };

        /** Returns false if the text is too large for other programs to be given. */
        boolean offer(Text text);

        /** What another program has put there since the last offer, which is empty if that is not text. */
        Optional<String> foreignText();
    }

    /**
     * One thing that was cut or copied.
     *
     * @param lineEnd the usual line end where it came from, or null if that is not known
     * @param wholeLines whether it was copied with nothing selected, and so is pasted above the caret's line
     */
    public record Clip(Text text, @Nullable LineEnd lineEnd, boolean wholeLines) {}

    private final Shared shared;
    private volatile Clip own = new Clip(Text.EMPTY, null, false);

    public Clipboard(Shared shared) {
        this.shared = shared;
    }

    /** Returns false if only Stet can paste it. */
    public boolean put(Clip clip) {
        own = clip;
        return shared.offer(clip.text());
    }

    /** What was last cut or copied in Stet. Any thread may ask. */
    public Text ownText() {
        return own.text();
    }

    public Clip get() {
        return shared.foreignText()
                .map(text -> new Clip(Text.of(text), null, false))
                .orElse(own);
    }
}

package stet.core.prompt;

import java.util.List;
import stet.core.Strings;

/**
 * Pages as they would be printed.
 *
 * @param pictures for a window, as PNG files
 * @param text for a terminal, the rows of the first, safe to show
 */
public record PrintPreview(String title, List<byte[]> pictures, List<String> text, boolean zoomed)
        implements Prompt<PrintPreview.Step> {
    public enum Step {
        PREVIOUS,
        NEXT,
        FIRST,
        LAST,
        GO_TO,
        ZOOM,
        PAIR,
        SETUP,
        PDF,
        PRINT;

        public String label() {
            return Strings.MESSAGES.get("print-preview." + name());
        }

        /** The key that chooses this step, as a keymap writes it. */
        public String key() {
            return List.of("page-up", "page-down", "home", "end", "g", "z", "2", "s", "f", "p")
                    .get(List.of(values()).indexOf(this));
        }
    }
}

package stet.terminal.device;

import java.util.Base64;
import java.util.Optional;
import java.util.function.Consumer;
import stet.core.workspace.Clipboard;
import stet.text.rope.Text;

/** Copies to the clipboard of the user's own machine with the OSC 52 sequence, which also works over SSH. */
public record TerminalClipboard(Consumer<String> terminal) implements Clipboard.Shared {
    /** Terminals drop longer sequences. In Base64 this is just under the megabyte that tmux takes. */
    private static final int LARGEST = 750_000;

    @Override
    public boolean offer(Text text) {
        if (text.length() <= LARGEST) {
            terminal.accept(
                    "\u001B]52;c;" + Base64.getEncoder().encodeToString(text.bytes(0, text.length())) + "\u0007");
        }
        return text.length() <= LARGEST;
    }

    /** Terminals do not let programs read the clipboard. Their own paste key sends its text. */
    @Override
    public Optional<String> foreignText() {
        return Optional.empty();
    }
}

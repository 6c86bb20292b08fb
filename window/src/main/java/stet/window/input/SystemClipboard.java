package stet.window.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.ClipboardOwner;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.rope.Text;
import stet.window.look.Look;

/** The system's clipboard. Text is turned into a string only when another program asks for it. */
public final class SystemClipboard implements stet.editor.workspace.Clipboard.Shared {
    /** AWT holds several copies of what it hands over. */
    private static final long LARGEST = 64 << 20;

    private static final class Offer implements Transferable, ClipboardOwner {
        private final Text text;
        private volatile boolean lost;

        Offer(Text text) {
            this.text = text;
        }

        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.stringFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.stringFlavor.equals(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            return new String(text.bytes(0, text.length()), UTF_8);
        }

        @Override
        public void lostOwnership(Clipboard clipboard, Transferable contents) {
            lost = true;
        }
    }

    private @Nullable Offer offer;

    @Override
    public boolean offer(Text text) {
        boolean fits = text.length() <= LARGEST;
        offer = new Offer(fits ? text : Text.EMPTY);
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(offer, offer);
        } catch (IllegalStateException e) {
            throw Look.WORDS.failure("clipboard.busy");
        }
        return fits;
    }

    @Override
    public Optional<String> foreignText() {
        try {
            String text =
                    (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
            // Some systems tell of a lost clipboard only when the window is next activated, so compare as well.
            return offer != null && !offer.lost && isOwn(offer, text) ? Optional.empty() : Optional.of(text);
        } catch (UnsupportedFlavorException | IOException e) {
            return Optional.of("");
        } catch (IllegalStateException e) {
            throw Look.WORDS.failure("clipboard.busy");
        }
    }

    private static boolean isOwn(Offer own, String text) throws UnsupportedFlavorException {
        return own.getTransferData(DataFlavor.stringFlavor).equals(text);
    }
}

package stet.window.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.ClipboardOwner;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stet.text.rope.Text;
import stet.window.look.Look;

/** The system's clipboard. Text is turned into a string only when another program asks for it. */
public final class SystemClipboard implements stet.core.workspace.Clipboard.Shared {
    /** AWT holds several copies of what it hands over. */
    private static final long LARGEST = 64 << 20;

    private static final class Offer implements Transferable, ClipboardOwner {
        private final Text text;
        private final List<Path> files;
        private final List<DataFlavor> flavors = new ArrayList<>(List.of(DataFlavor.stringFlavor));
        private volatile boolean lost;

        Offer(Text text, List<Path> files) {
            this.text = text;
            this.files = files;
            if (!files.isEmpty()) {
                flavors.add(DataFlavor.javaFileListFlavor);
            } else {
                richFlavorOf(text).ifPresent(flavors::add);
            }
        }

        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return flavors.toArray(new DataFlavor[0]);
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavors.contains(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            if (flavor.isFlavorJavaFileListType()) {
                return files.stream().map(Path::toFile).toList();
            }
            byte[] bytes = text.bytes(0, text.length());
            return flavor.isRepresentationClassInputStream()
                    ? new ByteArrayInputStream(bytes)
                    : new String(bytes, UTF_8);
        }

        @Override
        public void lostOwnership(Clipboard clipboard, Transferable contents) {
            lost = true;
        }
    }

    private @Nullable Offer offer;

    /** Only a whole page counts as HTML: a snippet of code that is pasted into a mail should stay code. */
    private static Optional<DataFlavor> richFlavorOf(Text text) {
        String start =
                text.string(0, Math.min(text.length(), 4096)).stripLeading().toLowerCase(Locale.ROOT);
        List<Long> commas = start.lines()
                .limit(3)
                .map(line -> line.replaceAll("\"[^\"]*\"", "")
                        .chars()
                        .filter(c -> c == ',')
                        .count())
                .toList();
        boolean table =
                commas.size() > 1 && commas.get(0) > 0 && commas.stream().allMatch(commas.get(0)::equals);
        return Optional.ofNullable(
                start.startsWith("<!doctype html") || start.startsWith("<html")
                        ? DataFlavor.allHtmlFlavor
                        : start.startsWith("{\\rtf")
                                ? new DataFlavor("text/rtf", null)
                                : table ? new DataFlavor("text/csv; class=java.lang.String", null) : null);
    }

    @Override
    public void offerFiles(List<Path> files, Text names) {
        put(new Offer(names, files));
    }

    @Override
    public Map<String, String> otherFormats() {
        Map<String, String> formats = new TreeMap<>();
        try {
            Transferable contents =
                    Toolkit.getDefaultToolkit().getSystemClipboard().getContents(null);
            for (DataFlavor flavor : contents == null ? new DataFlavor[0] : contents.getTransferDataFlavors()) {
                String type = flavor.getPrimaryType() + "/" + flavor.getSubType();
                if (type.startsWith("text/") && !type.equals("text/plain") && !formats.containsKey(type)) {
                    StringWriter source = new StringWriter();
                    try (Reader reader = flavor.getReaderForText(contents)) {
                        reader.transferTo(source);
                    }
                    formats.put(type, source.toString());
                }
            }
        } catch (UnsupportedFlavorException | IOException | IllegalArgumentException | IllegalStateException e) {
            // The other program has withdrawn it, and the plain text may still do.
        }
        return formats;
    }

    @Override
    public boolean offer(Text text) {
        boolean fits = text.length() <= LARGEST;
        put(new Offer(fits ? text : Text.EMPTY, List.of()));
        return fits;
    }

    private void put(Offer next) {
        offer = next;
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(offer, offer);
        } catch (IllegalStateException e) {
            throw Look.WORDS.failure("clipboard.busy");
        }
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

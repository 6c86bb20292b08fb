package stet.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stet.core.command.Container;
import stet.text.file.Storage;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * The first few kilobytes of a local file, decoded.
 *
 * @param text empty if the file cannot be read; for a container, whatever it lets be seen without being opened
 * @param wrapped whether the file is a container
 */
public record FileStart(String text, boolean wrapped) {
    public static final int LENGTH = 8192;

    static FileStart of(Path file, List<Container> containers, Storage storage) {
        try (InputStream in = Files.newInputStream(file)) {
            Text bytes = Text.of(in.readNBytes(LENGTH));
            Container container = DocumentStore.containerOf(bytes, containers);
            Text text = new ReadOptions(null, null, LENGTH)
                    .examine(container == null ? bytes : container.peek(bytes), null, new Progress())
                    .decode(storage, new Progress())
                    .text();
            return new FileStart(text.string(0, text.length()), container != null);
        } catch (IOException e) {
            return new FileStart("", false);
        }
    }

    /** Whether it has zero bytes that are not those of UTF-16, UTF-32 or a container. */
    public boolean isBinary() {
        return !wrapped && text.indexOf('\0') >= 0;
    }
}

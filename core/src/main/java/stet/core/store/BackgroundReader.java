package stet.core.store;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stet.core.command.Container;
import stet.core.command.Session;
import stet.core.document.Origin;
import stet.text.file.FileNames;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Reads local files through their containers on any thread. It asks nothing: a file that needs a new key fails as {@link Container.Locked}. */
public final class BackgroundReader {
    private final FileBytes files;
    private final List<Container> containers;
    private final Map<Container, Container.Opener> openers = new HashMap<>();
    private volatile boolean confidential;

    BackgroundReader(Session session) {
        this.files = new FileBytes(session.setup().storage());
        this.containers = session.setup().registry().containers();
        for (Container container : containers) {
            openers.put(container, container.opener(session));
        }
    }

    public FileBytes bytes() {
        return files;
    }

    public ReadOptions.Raw read(Path file, ReadOptions options, Progress progress) {
        Origin bytes = files.read(file, progress);
        Container.Opener opener = openers.get(DocumentStore.containerOf(bytes.text(), containers));
        if (opener == null) {
            return options.examine(bytes.text(), bytes.stamp(), progress);
        }
        Container.Opened inside = opener.open(bytes.text(), FileNames.written(file), progress);
        if (inside.envelope().secret().isPresent()) {
            confidential = true;
        }
        return options.examine(inside, bytes.stamp(), progress);
    }

    public FileStart startOf(Path file) {
        return FileStart.of(file, containers, files.storage());
    }

    /** Whether a file whose first {@code length} bytes are in this array is a container. */
    public boolean isWrapped(byte[] start, int length) {
        return DocumentStore.containerOf(
                        Text.of(Arrays.copyOf(start, Math.min(length, Container.MARK_LENGTH))), containers)
                != null;
    }

    /** Whether it has read an encrypted file, so that what was found must not reach the disk in clear. */
    public boolean hasReadConfidential() {
        return confidential;
    }
}

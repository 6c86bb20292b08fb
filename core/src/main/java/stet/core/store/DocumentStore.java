package stet.core.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Container;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.prompt.Dialogue;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * The one way that users' text is read and written. Reading takes three steps, and writing takes them in reverse: a
 * {@link Location} (or a pipe) gives bytes, a {@link Container} may hold other bytes inside them, and {@link ReadOptions}
 * decode those.
 *
 * <p>It holds no state. It is for the editor's thread, since a step may ask for a password or a key; other threads use
 * {@link #reader} and {@link #bytes}.
 */
public final class DocumentStore {
    private final Session session;
    private final FileBytes files;
    private final List<Container> containers;

    public DocumentStore(Session session) {
        this.session = session;
        this.files = new FileBytes(session.setup().storage());
        this.containers = session.setup().registry().containers();
    }

    public Location locate(Path file) {
        return new Location(session, file);
    }

    public FileBytes bytes() {
        return files;
    }

    /** A reader for other threads, which has the keys that are known now. */
    public BackgroundReader reader() {
        return new BackgroundReader(session);
    }

    public FileStart startOf(Path file) {
        return FileStart.of(file, containers, files.storage());
    }

    /** Undoes a save to this file that a crash cut short. Returns what to tell the user, if there was one. */
    public Optional<String> mend(Path file) {
        return files.storage().mend(file);
    }

    /** A file's own bytes. A remote file must have been fetched. */
    public Origin readBytes(Path file) {
        return work(nameOf(file), progress -> files.read(file, progress));
    }

    /**
     * Reads a file as far as its format. A remote file must have been fetched.
     *
     * @param name what prompts and errors call it
     * @param known the envelope that it was last read or saved in, whose key is tried first
     */
    public ReadOptions.Raw read(Path file, String name, ReadOptions options, Envelope known) {
        Origin bytes = readBytes(file);
        Container.Opened inside = unwrap(bytes.text(), name, known);
        return work(name, progress -> options.examine(inside, bytes.stamp(), progress));
    }

    /** Reads a file that need not be open, as far as its format. A remote one is fetched unless it is open. */
    public ReadOptions.Raw read(Path file, ReadOptions options) {
        Optional<Document> open = session.workspace().documentOn(file.toAbsolutePath());
        if (open.isEmpty()) {
            locate(file).fetchExisting();
        }
        return read(file, nameOf(file), options, open.map(Document::envelope).orElse(Envelope.NONE));
    }

    /** A document of bytes that came from a pipe. Esc may have ended the reading, so it does not also cancel the decoding. */
    public Document documentOfPiped(Text bytes, String name, ReadOptions options) {
        Container.Opened inside = unwrap(bytes, name, Envelope.NONE);
        Progress unstoppable = new Progress();
        Document document = new Document(
                name,
                null,
                work(name, unused -> options.examine(inside, null, unstoppable).decode(files.storage(), unstoppable)));
        document.setEnvelope(inside.envelope());
        return document;
    }

    /** Takes bytes out of their container, if they are in one. */
    public Container.Opened unwrap(Text bytes, String name, Envelope known) {
        Container container = containerOf(bytes, containers);
        return container == null
                ? new Container.Opened(bytes, Envelope.NONE)
                : container.open(session, bytes, name, known);
    }

    /** Whether these bytes start as some container does. */
    public boolean isWrapped(Text bytes) {
        return containerOf(bytes, containers) != null;
    }

    static @Nullable Container containerOf(Text bytes, List<Container> containers) {
        for (Container container : containers) {
            if (container.marks(bytes)) {
                return container;
            }
        }
        return null;
    }

    public Origin decode(ReadOptions.Raw raw, String name) {
        return work(name, progress -> raw.decode(files.storage(), progress));
    }

    /** Decodes what was read into a document, which remembers its container. It is in no workspace yet. */
    public Document documentOf(ReadOptions.Raw raw, String name, @Nullable Path file) {
        Document document = new Document(name, file, decode(raw, name));
        document.setEnvelope(raw.envelope());
        return document;
    }

    /** A document that shows bytes as they are, in hex. It is in no workspace yet. */
    public static Document documentOfBytes(Origin bytes, String name, @Nullable Path file) {
        Document document = new Document(name, file, bytes);
        document.set(Document.Flag.BYTES, true);
        document.set(Document.Flag.OPENED_AS_BYTES, true);
        return document;
    }

    /** The envelope of a file that does not exist yet, which its name decides. */
    public Envelope envelopeOfNew(Path file) {
        for (Container container : containers) {
            Optional<Envelope> envelope = container.envelopeFor(nameOf(file));
            if (envelope.isPresent()) {
                return envelope.get();
            }
        }
        return Envelope.NONE;
    }

    /**
     * The container that a document's text is written in. Its own file keeps its kind, and encrypted text stays encrypted
     * wherever it goes. Otherwise another file's name decides, and a pipe gets no container.
     *
     * @param file null for a pipe
     */
    public Envelope envelopeFor(Document document, @Nullable Path file) {
        Document whole = document.whole();
        if (whole.secret().isPresent() || (file != null && isOwnFile(whole, file))) {
            return whole.envelope();
        }
        // A hex view of a container already has the container's bytes.
        return file == null || isWrapped(document.text()) ? Envelope.NONE : envelopeOfNew(file);
    }

    private static boolean isOwnFile(Document document, Path file) {
        Path own = document.path().orElse(null);
        return own != null
                && own.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
    }

    /** Writes encoded text that was taken from a document to a file that does not become the document's own. */
    public void writeCopy(Document source, Contents encoded, Path file) {
        locate(file).write(envelopeFor(source, file).wrap(encoded, source.name()));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Batch mode shows no label, and starts sooner for not loading one. */
    private <T> T work(String name, Function<Progress, T> work) {
        Dialogue dialogue = session.dialogue();
        return dialogue.work(dialogue.isInteractive() ? Strings.MESSAGES.get("open.working", name) : "", work);
    }
}

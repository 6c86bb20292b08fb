package stet.core.command;

import java.nio.file.Path;
import java.util.List;
import stet.core.document.Document;
import stet.core.document.DocumentChange;

/** What a feature hears of documents. Every call is on the editor's thread. */
public interface DocumentListener {
    /** Opens a path that is not to be shown as text, such as a folder. Returns false if the path is not this feature's. */
    default boolean opensInstead(Session session, Path path, boolean asBytesOrLocked) {
        return false;
    }

    /** A file has been read into a document, for whatever reason. */
    default void opened(Session session, Document document) {}

    /** The text of an open document has changed. This runs for every key, and must not edit. */
    default void changed(Session session, Document document, DocumentChange change) {}

    /** Follows {@link #opened} when a person asked for the file as text, as opposed to a recovery or a script. */
    default void openedByUser(Session session, Document document) {}

    /** The document, which is text and writable, is about to be saved. It is the session's target, and may still be edited. */
    default void beforeSave(Session session, Document document) {}

    /**
     * The document has been written to its file, which may be another than before.
     *
     * @param automatic whether autosave did it, so that the user may be in the middle of an edit
     */
    default void saved(Session session, Document document, boolean automatic) {}

    /** The documents are about to be closed, or the user is leaving with them open. */
    default void closing(Session session, List<Document> documents) {}

    /** The document has left the workspace, by whatever route. It is not called for those that are open at the exit. */
    default void closed(Session session, Document document) {}
}

package stet.commands.file;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.workspace.Workspace;

/** Notes that a document with no file holds the recovered work on one, which could not be put back into that file's own tab. */
public final class RecoveredTab {
    private @Nullable Path file;

    private RecoveredTab() {}

    private static RecoveredTab of(Document document) {
        return document.part(RecoveredTab.class, unused -> new RecoveredTab());
    }

    static void note(Document tab, Path file) {
        of(tab).file = file.toAbsolutePath().normalize();
    }

    /** The tab that has the recovered work on a file, if there is one. */
    public static Optional<Document> find(Workspace workspace, Path file) {
        Path wanted = file.toAbsolutePath().normalize();
        return workspace.documents().stream()
                .filter(document -> document.path().isEmpty() && wanted.equals(of(document).file))
                .findFirst();
    }
}

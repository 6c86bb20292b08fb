package stet.commands.filesearch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stet.commands.file.ReloadCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.text.message.Failure;
import stet.text.work.Cancelled;

/** The documents that are open on some files which are about to be rewritten, under whichever name. */
final class OpenCopies {
    private final Session session;
    private final Map<Path, Document> documents = new LinkedHashMap<>();

    OpenCopies(Session session, Collection<Path> files) {
        this.session = session;
        files.forEach(file -> session.workspace().documentOn(file).ifPresent(open -> documents.put(file, open)));
    }

    /** The files that must be left alone, since saving their documents would take the change back. */
    List<SkippedFile> unsaved() {
        return documents.entrySet().stream()
                .filter(open -> open.getValue().isModified())
                .map(open -> SkippedFile.of(open.getKey(), "rename.unsaved", true))
                .toList();
    }

    /** Shows the new contents of the files that changed, whatever the settings say of other programs' changes. */
    List<SkippedFile> reload(List<Path> changed) {
        List<SkippedFile> faults = new ArrayList<>();
        for (Path file : changed) {
            Document document = documents.get(file);
            if (document != null) {
                try {
                    ReloadCommands.reload(session, document);
                } catch (Failure | Cancelled e) {
                    faults.add(SkippedFile.of(file, "grep.not-reloaded", true));
                }
            }
        }
        return faults;
    }
}

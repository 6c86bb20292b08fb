package stet.commands.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.document.Document;

/** The warnings about changed and deleted files that may be on the screen. Each is taken back once it is no longer true. */
final class OutsideWarnings {
    private final Session session;
    private final Map<Document, String> warnings = new HashMap<>();

    private OutsideWarnings(Session session) {
        this.session = session;
    }

    static OutsideWarnings of(Session session) {
        return session.part(OutsideWarnings.class, OutsideWarnings::new);
    }

    /** Marks a document's file as changed, and warns unless the user has already been told the same. */
    void warn(Document document, String warning) {
        boolean marked = document.is(Document.Flag.CHANGED_OUTSIDE);
        String earlier = warnings.get(document);
        if (marked && (earlier == null || earlier.equals(warning))) {
            return;
        }
        if (earlier != null) {
            session.dialogue().withdraw(earlier);
        }
        warnings.put(document, warning);
        document.set(Document.Flag.CHANGED_OUTSIDE, true);
        session.dialogue().warn(warning);
    }

    /** Takes back the warnings of documents that agree with their files again. */
    void update() {
        if (!warnings.isEmpty()) {
            List.copyOf(warnings.keySet()).stream()
                    .filter(document -> !document.is(Document.Flag.CHANGED_OUTSIDE))
                    .forEach(this::withdraw);
        }
    }

    void withdraw(Document document) {
        Optional.ofNullable(warnings.remove(document)).ifPresent(session.dialogue()::withdraw);
    }
}

package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Delta;
import stet.text.rope.Text;

/** Lists the edits to a document by their places in the old file, for when the rest of that file is gone. */
final class EditReport {
    private EditReport() {}

    /** Lists the active document's edits in a new document. */
    static void show(Session session) {
        Document document = session.document();
        Text model = list(document.name(), document.origin().text(), document.text(), true);
        session.workspace().addUntitled(TextTransfer.plain(session, document, model));
        session.document().set(Document.Flag.CONFIDENTIAL, document.isConfidential());
    }

    /** {@code base} only stands in for the old text, so what was moved from there is named and not shown. */
    static Text withoutBase(String name, Text base, Text edited) {
        return list(name, base, edited, false);
    }

    private static Text list(String name, Text base, Text edited, boolean real) {
        List<Text> lines = new ArrayList<>();
        lines.add(Text.of(MESSAGES.get("edits.heading", name) + "\n"));
        for (Change.Part part : edited.changeFrom(base).parts()) {
            String place =
                    MESSAGES.get("edits.part", Messages.number(part.from()), Messages.number(part.to() - part.from()));
            lines.add(Text.of("\n" + place + "\n"));
            if (real && isReadable(part.text())) {
                lines.add(part.text());
            } else {
                Delta.between(base, part.text()).pieces().forEach(piece -> lines.add(shown(piece)));
            }
            lines.add(Text.of("\n"));
        }
        return Text.join(lines);
    }

    private static Text shown(Delta.Piece piece) {
        if (!piece.isNew()) {
            return Text.of(MESSAGES.get(
                    "edits.moved",
                    Messages.number(piece.earlierStart()),
                    Messages.number(piece.text().length())));
        }
        return isReadable(piece.text())
                ? piece.text()
                : Text.of(
                        MESSAGES.get("edits.lost", Messages.number(piece.text().length())));
    }

    private static boolean isReadable(Text text) {
        try {
            text.verify();
            return true;
        } catch (Failure e) {
            return false;
        }
    }
}

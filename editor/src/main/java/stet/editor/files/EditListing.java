package stet.editor.files;

import java.util.ArrayList;
import java.util.List;
import stet.editor.Strings;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Text;

/** What the user added to a document, for when the file that it was added to is gone. */
public final class EditListing {
    private EditListing() {}

    /** Lists the active document's edits in a new document. */
    static void show(Session session) {
        Document document = session.document();
        Text listing =
                of(document.name(), document.text().changeFrom(document.origin().text()));
        session.workspace().addUntitled(Handover.plain(session, document, listing));
        session.document().set(Document.Flag.CONFIDENTIAL, document.isConfidential());
    }

    /** Lists each part of a change under a heading that gives its place in the old file. */
    public static Text of(String name, Change change) {
        List<Change.Part> pieces = new ArrayList<>();
        pieces.add(new Change.Part(0, 0, Text.of(Strings.SAID.get("edits.heading", name) + "\n")));
        for (Change.Part part : change.parts()) {
            String place = Strings.SAID.get(
                    "edits.part", Messages.number(part.from()), Messages.number(part.to() - part.from()));
            pieces.add(new Change.Part(
                    0, 0, Text.of("\n" + place + "\n").concat(part.text()).concat(Text.of("\n"))));
        }
        return Text.EMPTY.apply(new Change(pieces));
    }
}

package stet.commands.layout;

import static stet.commands.layout.LayoutFeature.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stet.commands.file.CloseCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.workspace.TablePanel;
import stet.text.message.Messages;

/** The open documents, for the panel. The one at the cursor is made active before a command of its menu runs. */
final class DocumentPanel extends TablePanel<DocumentPanel.Row> {
    record Row(Document document, List<String> cells) {}

    private final Session session;

    DocumentPanel(Session session) {
        super(
                "document-panel",
                Stream.of("name", "size", "folder")
                        .map(key -> MESSAGES.get("heading." + key))
                        .toList());
        this.session = session;
    }

    @Override
    public String title() {
        return session.names().get("document-panel");
    }

    @Override
    public String line() {
        return "document-panel";
    }

    @Override
    protected List<Row> things() {
        return session.workspace().documents().stream()
                .map(document -> new Row(
                        document,
                        List.of(
                                (document.isModified() ? "*" : "") + document.name(),
                                Messages.number(document.text().length()),
                                document.path()
                                        .map(Path::getParent)
                                        .map(Address::shown)
                                        .orElse(""))))
                .toList();
    }

    @Override
    protected List<String> cells(Row row) {
        return row.cells();
    }

    @Override
    protected void take(Row row) {
        session.workspace().show(row.document());
        session.workspace().panel().setFocused(false);
    }

    @Override
    public void aimed(Item item) {
        thingsOf(List.of(item)).forEach(row -> session.workspace().show(row.document()));
    }

    @Override
    protected void drop(List<Row> rows) {
        rows.forEach(row -> session.run(row.document(), CloseCommands.CLOSE.call()));
    }
}

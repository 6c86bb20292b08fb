package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.List;
import stet.core.command.Session;
import stet.core.workspace.TablePanel;

/** The library in the panel. Enter runs a macro. */
final class MacroPanel extends TablePanel<Library.Entry> {
    private final Session session;
    private final Library library;
    private List<Library.Entry> entries = List.of();
    private List<Object> readAt = List.of();

    MacroPanel(Session session) {
        super("macro-panel", List.of(MESSAGES.get("heading.name")));
        this.session = session;
        this.library = new Library(session);
    }

    @Override
    public String title() {
        return session.names().get("macro-panel");
    }

    @Override
    protected List<Library.Entry> things() {
        List<Object> now = List.of(
                library.folder(),
                library.folder().toFile().lastModified(),
                session.setup().controls().version());
        if (!now.equals(readAt)) {
            readAt = now;
            entries = library.all();
        }
        return entries;
    }

    @Override
    protected List<String> cells(Library.Entry entry) {
        return List.of(entry.example() ? MESSAGES.get("macro.example", entry.name()) : entry.name());
    }

    @Override
    public List<String> preview(Item item) {
        return thingsOf(List.of(item)).stream()
                .flatMap(entry -> FunctionPanel.wrapped(entry.comment()))
                .toList();
    }

    @Override
    protected void take(Library.Entry entry) {
        session.workspace().panel().setFocused(false);
        session.run(library.lineFor(entry));
    }

    @Override
    protected void drop(List<Library.Entry> chosen) {
        chosen.forEach(entry -> MacroLibraryCommands.delete(session, entry));
    }

    @Override
    public String summary(List<Item> all) {
        return MESSAGES.get("macro.summary");
    }

    @Override
    public String line() {
        return "macro-panel";
    }
}

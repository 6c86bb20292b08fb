package stet.macro.library;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.List;
import stet.editor.command.Session;
import stet.editor.workspace.Roster;

/** The library in the panel. Enter runs a macro. */
final class MacroListing extends Roster<Library.Entry> {
    private final Session session;
    private final Library library;
    private List<Library.Entry> entries = List.of();
    private List<Object> readAt = List.of();

    MacroListing(Session session) {
        super("macro-panel", List.of(SAID.get("heading.name")));
        this.session = session;
        this.library = new Library(session);
    }

    @Override
    public String title() {
        return NAMES.get("macro-panel");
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
        return List.of(entry.example() ? SAID.get("macro.example", entry.name()) : entry.name());
    }

    @Override
    public List<String> preview(Item item) {
        return thingsOf(List.of(item)).stream()
                .flatMap(entry -> FunctionListing.wrapped(entry.comment()))
                .toList();
    }

    @Override
    protected void take(Library.Entry entry) {
        session.workspace().panel().setFocused(false);
        session.run(library.lineFor(entry));
    }

    @Override
    protected void drop(List<Library.Entry> chosen) {
        chosen.forEach(entry -> Keeping.delete(session, entry));
    }

    @Override
    public String summary(List<Item> all) {
        return SAID.get("macro.summary");
    }

    @Override
    public String line() {
        return "macro-panel";
    }
}

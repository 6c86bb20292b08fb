package stet.macro.library;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.stream.Stream;
import stet.editor.command.Session;
import stet.editor.editing.Typing;
import stet.editor.workspace.Roster;
import stet.macro.boxer.BoxerFunctions;
import stet.text.column.Escapes;

/** Boxer's functions and keywords in the panel. Enter types one. */
final class FunctionListing extends Roster<BoxerFunctions.Topic> {
    private final Session session;
    private final List<BoxerFunctions.Topic> topics;

    FunctionListing(Session session, String group) {
        super("list-panel", List.of(SAID.get("heading.name")));
        this.session = session;
        this.topics = BoxerFunctions.topics().stream()
                .filter(topic -> group.equals("all")
                        ? !topic.group().equals("language")
                        : topic.group().equals(group))
                .toList();
    }

    static Stream<String> wrapped(String text) {
        return Escapes.visible(text).replaceAll("(.{1,34})(?: |$)", "$1\n").lines();
    }

    @Override
    public String title() {
        return NAMES.get("macro-functions");
    }

    @Override
    protected List<BoxerFunctions.Topic> things() {
        return topics;
    }

    @Override
    protected List<String> cells(BoxerFunctions.Topic topic) {
        return List.of(topic.name());
    }

    @Override
    public List<String> preview(Item item) {
        return thingsOf(List.of(item)).stream()
                .flatMap(topic -> Stream.of(topic.usage(), topic.help()))
                .flatMap(FunctionListing::wrapped)
                .toList();
    }

    @Override
    protected void take(BoxerFunctions.Topic topic) {
        Typing.insert(session, topic.name());
        session.workspace().panel().setFocused(false);
    }
}

package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.workspace.TablePanel;
import stet.macro.boxer.BoxerFunctions;
import stet.text.column.Escapes;

/** Boxer's functions and keywords in the panel. Enter types one. */
final class FunctionPanel extends TablePanel<BoxerFunctions.Topic> {
    private final Session session;
    private final List<BoxerFunctions.Topic> topics;

    FunctionPanel(Session session, String group) {
        super("list-panel", List.of(MESSAGES.get("heading.name")));
        this.session = session;
        this.topics = BoxerFunctions.topics(session.setup()).stream()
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
        return session.names().get("macro-functions");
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
                .flatMap(FunctionPanel::wrapped)
                .toList();
    }

    @Override
    protected void take(BoxerFunctions.Topic topic) {
        TextInput.insert(session, topic.name());
        session.workspace().panel().setFocused(false);
    }
}

package stet.core.lists;

import java.util.List;
import java.util.function.Consumer;
import stet.core.state.StateStore;
import stet.core.workspace.TablePanel;
import stet.text.message.Messages;

/** One of the user's lists in the panel. Delete takes entries out, after a question. */
public final class UserListPanel extends TablePanel<StateStore.Entry> {
    private final UserList userList;
    private final String title;
    private final List<String> keys;
    private final Consumer<StateStore.Entry> opener;

    /** {@code keys} names the values that are shown. Their headings are the strings {@code heading.KEY} of {@code messages}. */
    public UserListPanel(
            UserList userList, String title, List<String> keys, Messages messages, Consumer<StateStore.Entry> opener) {
        super(
                "list-panel",
                keys.stream().map(key -> messages.get("heading." + key)).toList());
        this.userList = userList;
        this.title = title;
        this.keys = keys;
        this.opener = opener;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    protected List<StateStore.Entry> things() {
        return userList.entries();
    }

    @Override
    protected List<String> cells(StateStore.Entry entry) {
        return keys.stream().map(key -> entry.text(key).replaceAll("\\s+", " ")).toList();
    }

    @Override
    protected void take(StateStore.Entry entry) {
        opener.accept(entry);
    }

    @Override
    protected void drop(List<StateStore.Entry> entries) {
        userList.removeIfSure(entries);
    }
}

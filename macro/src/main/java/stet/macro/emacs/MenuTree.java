package stet.macro.emacs;

import static java.util.Objects.requireNonNull;
import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.text.column.Escapes;

/** The menu entries that macros add. One under a menu that Stet has goes at its end, and any other under Tools. */
final class MenuTree {
    private static final class Node {
        final String title;
        final String line;
        final List<Node> children = new ArrayList<>();

        Node(String title, String line) {
            this.title = title;
            this.line = line;
        }

        MenuItem item() {
            return title.equals("-")
                    ? MenuItem.SEPARATOR
                    : new MenuItem(
                            line, "", children.stream().map(Node::item).toList(), Escapes.visible(title), "", "");
        }

        /** By its title, or by {@code @index}. */
        Optional<Node> child(String name) {
            return name.matches("@\\d{1,6}")
                    ? children.stream().skip(Long.parseLong(name.substring(1))).findFirst()
                    : children.stream()
                            .filter(child -> !child.title.equals("-") && child.title.equalsIgnoreCase(titleOf(name)))
                            .findFirst();
        }
    }

    private final Controls controls;
    private final Node bar = new Node("", "");

    /** The menus from the bar down to the one last used. */
    private List<Node> lastUsed = List.of(bar);

    private MenuTree(Session session) {
        this.controls = session.setup().controls();
    }

    static MenuTree of(Session session) {
        return session.part(MenuTree.class, MenuTree::new);
    }

    private static String titleOf(String name) {
        return name.replaceAll("@\\d+$", "").replaceAll("&(.)", "$1");
    }

    private static Node insert(Node menu, String name, String line) {
        Node node = new Node(titleOf(name), line);
        menu.children.add(
                name.matches(".*@\\d{1,6}")
                        ? Math.min(menu.children.size(), Integer.parseInt(name.substring(name.lastIndexOf('@') + 1)))
                        : menu.children.size(),
                node);
        return node;
    }

    /** Walks to the menu that a path's last name is in, and returns that name. */
    private String walk(String path, boolean makes) {
        List<Node> menus = new ArrayList<>(path.startsWith(">") ? List.of(bar) : lastUsed);
        String rest = path.replaceFirst("^>", "");
        for (; rest.startsWith("<"); rest = rest.substring(1)) {
            menus.subList(Math.max(1, menus.size() - 1), menus.size()).clear();
        }
        String[] names = rest.split(">", -1);
        for (String name : Arrays.copyOf(names, names.length - 1)) {
            Node menu = menus.get(menus.size() - 1);
            menus.add(menu.child(name)
                    .or(() ->
                            makes && !titleOf(name).isEmpty() ? Optional.of(insert(menu, name, "")) : Optional.empty())
                    .filter(node -> node.line.isEmpty())
                    .orElseThrow(() -> MESSAGES.failure("emacs.no-menu", path)));
        }
        lastUsed = menus;
        return names[names.length - 1];
    }

    void add(String path, String line) {
        String name = walk(path, true);
        Node menu = lastUsed.get(lastUsed.size() - 1);
        if (titleOf(name).isEmpty() || menu.child(titleOf(name)).isPresent()) {
            throw MESSAGES.failure("files.exists", path);
        }
        insert(menu, name, line);
        publish();
    }

    void remove(String path) {
        String name = walk(path, false);
        Node menu = lastUsed.get(lastUsed.size() - 1);
        menu.children.remove(menu.child(name).orElseThrow(() -> MESSAGES.failure("emacs.no-menu", path)));
        publish();
    }

    private void publish() {
        List<Node> rest = new ArrayList<>(bar.children);
        Map<String, List<MenuItem>> slots = new HashMap<>();
        for (MenuItem menu : controls.menu("bar").items()) {
            Optional<Node> own = bar.child(menu.labelKey()).filter(node -> node.line.isEmpty());
            own.ifPresent(rest::remove);
            slots.put(
                    menu.labelKey(),
                    new ArrayList<>(own.map(node -> node.item().items()).orElse(List.of())));
        }
        rest.forEach(node -> requireNonNull(slots.get("tools")).add(node.item()));
        slots.forEach((key, items) -> controls.fill("bound-" + key, items));
    }
}

package stet.commands.tools;

import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.commands.file.FileArgument;
import stet.commands.motion.GoToCommands;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Messages;

/** What a tool has written, for the panel. A line that names a file and a line leads there. */
final class ToolOutput implements PanelModel {
    private static final int MOST = 100_000;
    private static final int SHOWN = 1000;

    /**
     * Patterns for a file and a line in a tool's output: as gcc, javac and grep write them, as Microsoft's and Maven's
     * compilers do, and as Python does.
     */
    private static final List<String> PLACES = List.of(
            "((?:[A-Za-z]:)?[^\\s:()\\[\\]\"']++):(\\d{1,9})(?::(\\d{1,9}))?",
            "^((?:[A-Za-z]:)?[^:]++):(\\d{1,9}):(?:(\\d{1,9}):)?",
            "([^\\s()\\[\\]]+?):?[(\\[](\\d{1,9})(?:, ?(\\d{1,9}))?[)\\]]",
            "File \"([^\"]++)\", line (\\d{1,9})()");

    private final Session session;
    private final String title;
    private final Path folder;
    private final List<Item> lines = new ArrayList<>();
    private final List<java.util.regex.Pattern> places =
            PLACES.stream().map(java.util.regex.Pattern::compile).toList();
    private List<Item> items = List.of();
    private @Nullable String filtered;
    private String outcome = "";
    private long count;
    private boolean visited;

    ToolOutput(Session session, String title, Path folder) {
        this.session = session;
        this.title = Escapes.visible(title);
        this.folder = folder;
    }

    /** The first lines are kept, since the first error is the one that matters. */
    void add(List<String> more) {
        for (String line : more.subList(0, Math.min(more.size(), MOST - lines.size()))) {
            String plain = line.substring(0, Math.min(SHOWN, line.length())).replaceAll("\u001B\\[[\\d;]*[mK]", "");
            lines.add(new Item(
                    "" + lines.size(),
                    List.of(Escapes.visible(plain.replace("\t", "    "))),
                    0,
                    places.get(1).matcher(plain).lookingAt() ? Look.FILE : Look.PLAIN));
            filtered = null;
        }
        count += more.size();
    }

    void end(String how) {
        outcome = how;
    }

    @Override
    public boolean isResults() {
        return true;
    }

    @Override
    public String name() {
        return "output-panel";
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> headings() {
        return List.of(MESSAGES.get("heading.output"));
    }

    @Override
    public List<Item> items(String filter) {
        if (!filter.equals(filtered)) {
            filtered = filter;
            items = lines.stream()
                    .filter(item -> filter.isEmpty()
                            || item.cells().get(0).toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                    .toList();
        }
        return items;
    }

    @Override
    public String summary(List<Item> shown) {
        return MESSAGES.count("lines", count) + ". "
                + (count > MOST ? MESSAGES.get("tool.cut", Messages.number(MOST)) + " " : "")
                + (outcome.isEmpty()
                        ? MESSAGES.get("tool.running", session.setup().keymap().labelFor("stop-tool"))
                        : outcome);
    }

    private Optional<FileArgument> placeIn(Item item) {
        return places.stream()
                .flatMap(place -> place.matcher(item.cells().get(0)).results())
                .filter(found -> Long.parseLong(found.group(2)) > 0
                        && new File(found.group(1)).toString().indexOf('\0') < 0
                        && Files.isRegularFile(folder.resolve(Param.toPath(found.group(1)))))
                .findFirst()
                .map(found -> new FileArgument(
                        folder.resolve(found.group(1)).normalize(),
                        Arguments.NONE.with(
                                GoToCommands.LINE,
                                found.group(2)
                                        + (Objects.requireNonNullElse(found.group(3), "")
                                                        .isEmpty()
                                                ? ""
                                                : ":" + found.group(3)))));
    }

    @Override
    public void open(List<Item> chosen) {
        chosen.stream().flatMap(item -> placeIn(item).stream()).findFirst().ifPresent(place -> {
            visited = true;
            session.workspace()
                    .jumps()
                    .leave(
                            session.document(),
                            session.view().selection().primary().head());
            place.open(session);
            session.dialogue().remark(chosen.get(0).cells().get(0));
        });
    }

    @Override
    public void step(boolean forward) {
        Panel panel = session.workspace().panel();
        if (!panel.model().equals(Optional.of(this))) {
            panel.show(this);
        }
        List<Item> all = panel.items();
        for (int i = visited || !forward ? 1 : 0; i <= all.size() && !all.isEmpty(); i++) {
            int index = Math.floorMod(panel.cursor() + (forward ? i : -i), all.size());
            if (!all.get(index).cells().get(0).contains(": note: ")
                    && placeIn(all.get(index)).isPresent()) {
                panel.moveTo(index, false);
                open(panel.chosen());
                return;
            }
        }
        session.dialogue().remark(MESSAGES.get("tool.no-places"));
    }

    @Override
    public void remove(List<Item> chosen) {
        lines.removeAll(new HashSet<>(chosen));
        filtered = null;
    }

    /** A tool's output cannot be sorted. */
    @Override
    public void sortBy(int column) {
        session.workspace().panel().moveTo(0, false);
    }
}

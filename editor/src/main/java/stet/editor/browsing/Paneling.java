package stet.editor.browsing;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.editor.clipping.Clipping;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.moving.Moving;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.workspace.Clip;
import stet.editor.workspace.Clipboard;
import stet.editor.workspace.Listing;
import stet.editor.workspace.Panel;
import stet.text.rope.Text;

/** What the keys do in the panel, whatever it lists. */
public final class Paneling {
    private enum Step {
        UP,
        DOWN,
        PAGE_UP,
        PAGE_DOWN,
        FIRST,
        LAST,
        NEXT,
        PREVIOUS,
        UNFOLD,
        FOLD,
        ERASE,
        OPEN,
        REMOVE,
        MARK_ALL,
        COPY,
        PASTE,
        REFRESH,
        FOCUS,
        LEAVE,
        CLOSE
    }

    private static final int PAGE = 15;
    private static final Param<Step> DO = Param.choice("do", Step.FOCUS);
    private static final Param<Long> COLUMN = Param.number("column", 1, 9).optional();

    public static final List<Command> ALL = List.of(
            Command.named("panel")
                    .with(DO, Moving.SELECT)
                    .availableWhen(Paneling::isOpen)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .listing()
                            .ifPresent(listing ->
                                    step(session, listing, arguments.get(DO), arguments.get(Moving.SELECT)))),
            Command.named("sort-panel")
                    .with(COLUMN)
                    .availableWhen(Paneling::isOpen)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .listing()
                            .ifPresent(listing -> {
                                List<String> headings = listing.headings();
                                arguments
                                        .find(COLUMN)
                                        .or(() -> Palette.pick(
                                                        session.dialogue(),
                                                        SAID.get("panel.sort"),
                                                        IntStream.range(0, headings.size())
                                                                .mapToObj(i -> new Palette.Entry(
                                                                        "" + (i + 1), headings.get(i), "", " ", ""))
                                                                .toList())
                                                .map(Long::parseLong))
                                        .ifPresent(column -> listing.sortBy(column.intValue() - 1));
                            })));

    private Paneling() {}

    private static boolean isOpen(Session session) {
        return session.workspace().panel().listing().isPresent();
    }

    private static void step(Session session, Listing listing, Step step, boolean extend) {
        Panel panel = session.workspace().panel();
        List<Listing.Item> items = panel.items();
        int cursor = panel.cursor();
        String filter = panel.filter();
        if (listing.takes(step.name() + (extend ? "+" : ""))) {
            return;
        }
        switch (step) {
            case UP, DOWN -> panel.moveTo(cursor + (step == Step.UP ? -1 : 1), extend);
            case PAGE_UP, PAGE_DOWN -> panel.moveTo(cursor + (step == Step.PAGE_UP ? -PAGE : PAGE), extend);
            case FIRST, LAST -> panel.moveTo(step == Step.FIRST ? 0 : items.size(), extend);
            case NEXT, PREVIOUS ->
                panel.moveTo(Math.floorMod(cursor + (step == Step.NEXT ? 1 : -1), Math.max(1, items.size())), false);
            case UNFOLD -> items.stream().skip(cursor).limit(1).forEach(item -> listing.unfold(item, true));
            case FOLD -> {
                int holder = cursor;
                while (holder > 0
                        && items.get(cursor).look() != Listing.Look.OPEN_FOLDER
                        && items.get(cursor).depth() > 0
                        && items.get(holder).depth() >= items.get(cursor).depth()) {
                    holder--;
                }
                items.stream().skip(holder).limit(1).forEach(item -> listing.unfold(item, false));
                panel.moveTo(holder, false);
            }
            case ERASE -> {
                if (filter.isEmpty()) {
                    listing.enter("");
                }
                panel.setFilter(
                        filter.isEmpty() ? "" : filter.substring(0, filter.offsetByCodePoints(filter.length(), -1)));
            }
            case OPEN -> listing.open(panel.chosen());
            case REMOVE -> listing.remove(panel.chosen());
            case MARK_ALL -> panel.markAll();
            case COPY -> Clipping.put(session, Arguments.NONE, Clip.of(Text.of(copied(listing, panel))));
            case PASTE ->
                panel.type(
                        session.clipboard().get(Clipboard.SYSTEM).preview(1000).replace("⏎", ""));
            case REFRESH -> listing.refresh();
            case FOCUS -> panel.setFocused(true);
            case LEAVE -> {
                panel.setFocused(!filter.isEmpty());
                panel.setFilter("");
                panel.moveTo(filter.isEmpty() ? cursor : 0, false);
            }
            case CLOSE -> panel.close();
        }
    }

    private static String copied(Listing listing, Panel panel) {
        List<Listing.Item> chosen = panel.chosen();
        return chosen.stream()
                .filter(item -> chosen.size() == 1)
                .findFirst()
                .flatMap(listing::valueOf)
                .orElseGet(() -> (chosen.size() > 1 ? chosen : panel.items())
                        .stream()
                                .map(item -> "  ".repeat(item.depth())
                                        + String.join(
                                                "\t",
                                                item.cells()
                                                        .subList(
                                                                0,
                                                                listing.headings()
                                                                        .size())) + "\n")
                                .collect(Collectors.joining()));
    }
}

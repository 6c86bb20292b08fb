package stet.commands.panel;

import static stet.commands.panel.PanelFeature.MESSAGES;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.commands.clipboard.CopyCommands;
import stet.commands.motion.MotionCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Provenance;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.text.rope.Text;

/** What the keys do in the panel, whatever it lists. */
public final class PanelCommands {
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
            Command.named("panel", Access.EDITOR)
                    .with(DO, MotionCommands.SELECT)
                    .availableWhen(PanelCommands::isOpen)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .model()
                            .ifPresent(model ->
                                    step(session, model, arguments.get(DO), arguments.get(MotionCommands.SELECT)))),
            Command.named("sort-panel", Access.EDITOR)
                    .with(COLUMN)
                    .availableWhen(PanelCommands::isOpen)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .model()
                            .ifPresent(model -> {
                                List<String> headings = model.headings();
                                arguments
                                        .find(COLUMN)
                                        .or(() -> Palette.pick(
                                                        session.dialogue(),
                                                        MESSAGES.get("panel.sort"),
                                                        IntStream.range(0, headings.size())
                                                                .mapToObj(i -> new Palette.Entry(
                                                                        "" + (i + 1), headings.get(i), "", " ", ""))
                                                                .toList())
                                                .map(Long::parseLong))
                                        .ifPresent(column -> model.sortBy(column.intValue() - 1));
                            })));

    private PanelCommands() {}

    private static boolean isOpen(Session session) {
        return session.workspace().panel().model().isPresent();
    }

    private static void step(Session session, PanelModel model, Step step, boolean extend) {
        Panel panel = session.workspace().panel();
        List<PanelModel.Item> items = panel.items();
        int cursor = panel.cursor();
        String filter = panel.filter();
        if (model.takes(step.name() + (extend ? "+" : ""))) {
            return;
        }
        switch (step) {
            case UP, DOWN -> panel.moveTo(cursor + (step == Step.UP ? -1 : 1), extend);
            case PAGE_UP, PAGE_DOWN -> panel.moveTo(cursor + (step == Step.PAGE_UP ? -PAGE : PAGE), extend);
            case FIRST, LAST -> panel.moveTo(step == Step.FIRST ? 0 : items.size(), extend);
            case NEXT, PREVIOUS ->
                panel.moveTo(Math.floorMod(cursor + (step == Step.NEXT ? 1 : -1), Math.max(1, items.size())), false);
            case UNFOLD -> items.stream().skip(cursor).limit(1).forEach(item -> model.unfold(item, true));
            case FOLD -> {
                int holder = cursor;
                while (holder > 0
                        && items.get(cursor).look() != PanelModel.Look.OPEN_FOLDER
                        && items.get(cursor).depth() > 0
                        && items.get(holder).depth() >= items.get(cursor).depth()) {
                    holder--;
                }
                items.stream().skip(holder).limit(1).forEach(item -> model.unfold(item, false));
                panel.moveTo(holder, false);
            }
            case ERASE -> {
                if (filter.isEmpty()) {
                    model.enter("");
                }
                panel.setFilter(
                        filter.isEmpty() ? "" : filter.substring(0, filter.offsetByCodePoints(filter.length(), -1)));
            }
            case OPEN -> model.open(panel.chosen());
            case REMOVE -> model.remove(panel.chosen());
            case MARK_ALL -> panel.markAll();
            case COPY ->
                CopyCommands.put(
                        session,
                        Arguments.NONE,
                        Clip.of(Text.of(copied(model, panel)), Provenance.plain(model.isConfidential())));
            case PASTE ->
                panel.type(
                        session.clipboard().get(Clipboard.SYSTEM).preview(1000).replace("⏎", ""));
            case REFRESH -> model.refresh();
            case FOCUS -> panel.setFocused(true);
            case LEAVE -> {
                panel.setFocused(!filter.isEmpty());
                panel.setFilter("");
                panel.moveTo(filter.isEmpty() ? cursor : 0, false);
            }
            case CLOSE -> panel.close();
        }
    }

    private static String copied(PanelModel model, Panel panel) {
        List<PanelModel.Item> chosen = panel.chosen();
        return chosen.stream()
                .filter(item -> chosen.size() == 1)
                .findFirst()
                .flatMap(model::valueOf)
                .orElseGet(() -> (chosen.size() > 1 ? chosen : panel.items())
                        .stream()
                                .map(item -> "  ".repeat(item.depth())
                                        + String.join(
                                                "\t",
                                                item.cells()
                                                        .subList(
                                                                0,
                                                                model.headings().size())) + "\n")
                                .collect(Collectors.joining()));
    }
}

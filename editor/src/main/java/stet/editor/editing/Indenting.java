package stet.editor.editing;

import java.util.List;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.text.file.ChangeWriter;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.search.Template;

/** The Tab key, and shifting whole lines. */
public final class Indenting {
    public static final List<Command> ALL = List.of(
            Command.named("tab").does((session, arguments) -> tab(session)),
            Command.named("indent").does((session, arguments) -> indent(session)),
            Command.named("unindent").inHex("tab").does((session, arguments) -> {
                int width = session.settings().number(Setting.TAB_WIDTH);
                rewriteLineStarts(session, "^(?: {0," + (width - 1) + "}\\t| {1," + width + "})", "");
            }));

    private Indenting() {}

    private static void tab(Session session) {
        if (session.document().isHex()) {
            session.view().setOnDigits(!session.view().isOnDigits());
            return;
        }
        Geometry geometry = session.geometry();
        Settings settings = session.settings();
        for (Range range : session.view().selection().ranges()) {
            if (!range.isEmpty() && geometry.lineStart(range.to()) > range.from()) {
                indent(session);
                return;
            }
        }
        Carets.edit(session.view(), Carets.Landing.AFTER, range -> {
            String typed =
                    settings.get(Setting.INSERT_SPACES) ? spaces(settings, geometry.columnOf(range.from())) : "\t";
            return Carets.replacing(Carets.target(range, settings), Text.of(typed));
        });
    }

    /** Spaces up to the next listed stop, and past those to the next multiple of the tab width. */
    private static String spaces(Settings settings, long column) {
        for (long stop : settings.get(Setting.TAB_STOPS)) {
            if (stop - 1 > column) {
                return " ".repeat((int) (stop - 1 - column));
            }
        }
        int width = settings.number(Setting.TAB_WIDTH);
        return " ".repeat(width - (int) (column % width));
    }

    private static void indent(Session session) {
        Settings settings = session.settings();
        String unit = settings.get(Setting.INSERT_SPACES) ? " ".repeat(settings.number(Setting.TAB_WIDTH)) : "\t";
        rewriteLineStarts(session, "^(?=.)", unit);
    }

    /** Replaces a pattern at the start of each selected line. As a search it streams, so any selection will do. */
    private static void rewriteLineStarts(Session session, String regex, String with) {
        if (session.document().isHex()) {
            throw Strings.SAID.failure("hex.no-lines");
        }
        View view = session.view();
        Geometry geometry = session.geometry();
        Selection lines = view.selection().transform(geometry::lines);
        Search search = Search.of(Query.regex(regex));
        Template template = search.template(with, LineEnd.LF);
        try (ChangeWriter writer = session.changeWriter()) {
            Change change = session.dialogue().work(Strings.SAID.get("indent.working"), progress -> {
                for (Range range : lines.ranges()) {
                    search.replace(geometry.text(), range.from(), range.to() - 1, template, writer, progress);
                }
                return writer.finish();
            });
            OffsetMap offsets = change.offsets();
            view.edit(change, view.selection().transform(range -> {
                OffsetMap.Side side = range.isEmpty() ? OffsetMap.Side.AFTER : OffsetMap.Side.BEFORE;
                return new Range(offsets.map(range.anchor(), side), offsets.map(range.head(), side));
            }));
        }
    }
}

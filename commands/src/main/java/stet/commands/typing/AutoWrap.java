package stet.commands.typing;

import java.util.ArrayList;
import java.util.List;
import stet.core.command.Session;
import stet.core.edit.LineEdits;
import stet.core.edit.TextInput;
import stet.core.settings.DisplaySetting;
import stet.core.settings.ToolSetting;
import stet.core.view.Geometry;
import stet.text.prose.Alignment;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Breaks a line when typing has passed the text width, and carries the word to the new line. */
final class AutoWrap {
    private AutoWrap() {}

    static void apply(Session session) {
        Geometry geometry = session.geometry();
        long width = session.settings().get(DisplaySetting.TEXT_WIDTH);
        Text lineEnd = Text.of(session.document().format().lineEnd().string());
        List<Change.Part> parts = new ArrayList<>();
        for (Range range : session.view().selection().ranges()) {
            long start = geometry.lineStart(range.head());
            long limit = geometry.offsetAt(start, width);
            long text = geometry.indentEnd(start);
            long from = limit;
            while (from > text && !LineEdits.isBlank(geometry.cursor().byteAt(from))) {
                from--;
            }
            long to = from;
            while (to < range.head() && LineEdits.isBlank(geometry.cursor().byteAt(to))) {
                to++;
            }
            while (from > text && LineEdits.isBlank(geometry.cursor().byteAt(from - 1))) {
                from--;
            }
            if (range.head() > limit
                    && from > text
                    && (parts.isEmpty() || parts.get(parts.size() - 1).to() < from)) {
                Alignment alignment = session.settings().get(ToolSetting.JUSTIFICATION);
                boolean placed = alignment != Alignment.LEFT
                        && (parts.isEmpty() || parts.get(parts.size() - 1).to() <= start);
                long edge = alignment == Alignment.JUSTIFIED ? text : start;
                Text line = placed
                        ? Text.of(
                                alignment.place(geometry.text().string(text, from), width - geometry.columnOf(edge), 0))
                        : Text.EMPTY;
                parts.add(new Change.Part(
                        placed ? edge : from,
                        to,
                        line.concat(lineEnd)
                                .concat(placed && edge == start ? Text.EMPTY : TextInput.indentation(geometry, from))));
            }
        }
        session.view().edit(new Change(parts));
    }
}

package stet.core.render;

import java.util.ArrayDeque;
import java.util.Deque;
import stet.core.settings.CodeSetting;
import stet.core.settings.ColorRole;
import stet.core.view.Folds;
import stet.core.view.TextGeometry;
import stet.core.view.Viewport;
import stet.text.rope.Text;
import stet.text.work.ReadBudget;

/** Shows the blocks that indentation makes: their guides, and the marks that fold them. */
final class IndentGuides {
    private final TextGeometry geometry;
    private final long left;
    private final boolean guides;
    private final boolean foldMarks;

    /** The indentation of the lines that the next one lies within. Guides stand there, whatever step a file indents by. */
    private final Deque<Integer> levels = new ArrayDeque<>();

    IndentGuides(TextGeometry geometry, Viewport viewport, boolean hasBlocks) {
        this.geometry = geometry;
        this.left = viewport.left();
        this.guides = hasBlocks
                && geometry.settings().get(CodeSetting.INDENT_GUIDES)
                && geometry.filtered().isEmpty();
        this.foldMarks = hasBlocks
                && geometry.settings().get(CodeSetting.FOLD_MARKS)
                && geometry.filtered().isEmpty();
        long start = Math.max(0, viewport.top() - (guides ? 16 << 10 : 0));
        for (long at = viewport.top(); at > start && !levels.contains(0); ) {
            at = geometry.cursor().pastLastLineEnd(start, at - 1);
            int indent = at == start && at > 0 ? 0 : Folds.indentOf(geometry, at);
            if (indent >= 0 && (levels.isEmpty() || indent < levels.getFirst())) {
                levels.addFirst(indent);
            }
        }
    }

    /** Takes the rows in order. {@code first} is whether this one starts its line. */
    void apply(RowLayout row, boolean first) {
        if (!guides && !foldMarks && geometry.folds().isEmpty()) {
            return;
        }
        long end = geometry.text().lineEnd(row.range().to(), ReadBudget.brief());
        long next = end == Text.UNKNOWN
                ? geometry.text().length()
                : end + geometry.cursor().lineEndLength(end);
        int own = first ? Folds.indentOf(geometry, row.start()) : -1;
        if (!row.wraps() && next > end && geometry.folds().around(next).isPresent()) {
            row.setFold(Row.Fold.FOLDED);
        } else if (foldMarks && own >= 0 && Folds.indentFrom(geometry, next) > own) {
            row.setFold(Row.Fold.OPEN);
        }
        if (guides && first) {
            int indent = own >= 0 ? own : Folds.indentFrom(geometry, next);
            levels.removeIf(level -> level >= indent && own >= 0);
            levels.stream()
                    .filter(level -> level < indent && level >= left && level > 0)
                    .forEach(level -> row.tint((int) (level - left), (int) (level - left) + 1, ColorRole.GUIDE));
            if (own >= 0) {
                levels.addLast(own);
            }
        }
    }
}

package stet.editor.screen;

import static stet.editor.Strings.SAID;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import stet.editor.Strings;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.frame.FrameLayout;
import stet.editor.frame.HexLayout;
import stet.editor.frame.Layout;
import stet.editor.settings.EditSetting;
import stet.editor.settings.LookSetting;
import stet.editor.settings.MoveSetting;
import stet.editor.settings.Settings;
import stet.editor.settings.ToolSetting;
import stet.editor.view.Geometry;
import stet.editor.view.HexGeometry;
import stet.editor.view.Rectangles;
import stet.editor.workspace.Clipboard;
import stet.text.bytes.LineEnds;
import stet.text.column.Escapes;
import stet.text.encoding.FileFormat;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.Stamp;

/**
 * One field of the status bar.
 *
 * @param line the command line that a click runs, or empty
 * @param help says more; any thread may ask for it
 */
public record StatusField(String text, String line, Supplier<String> help) {
    /** A longer selection is described in bytes, which needs no reading. */
    private static final int LONGEST_COUNTED = 64 << 10;

    /** The fields for the active view, most important first. {@code counted} is the share of lines counted. */
    public static List<StatusField> of(Session session, Geometry geometry, Layout layout, double counted) {
        Document document = session.document();
        Selection selection = session.view().selection();
        Settings settings = session.settings();
        List<StatusField> fields = new ArrayList<>();
        long caret = selection.primary().head();
        fields.add(running(
                layout instanceof FrameLayout lines ? position(caret, geometry, lines) : HexLayout.describe(caret),
                "go-to"));
        if (selection.isBlock() && !Rectangles.isFreeCaret(selection) && layout instanceof FrameLayout lines) {
            long top = lines.lineOf(selection.primary().from());
            long bottom = lines.lineOf(selection.primary().to());
            Selection.Block block = selection.block().orElseThrow();
            fields.add(running(
                    SAID.get(
                            "status.block",
                            top == Text.UNKNOWN || bottom == Text.UNKNOWN ? "…" : Messages.number(bottom - top + 1),
                            Messages.number(block.right() - block.left())),
                    "cancel-selection"));
        } else if (!selection.isEmpty()) {
            fields.add(running(selected(selection, geometry), "cancel-selection"));
        }
        addModes(session, fields);
        if (session.isOverwriting()) {
            fields.add(running(SAID.get("status.overwrite"), "toggle-overwrite"));
        }
        if (document.is(Document.Flag.CHANGED_OUTSIDE)) {
            fields.add(running(SAID.get("status.changed"), document.isEdited() ? "merge-from-disk" : "reload"));
        }
        if (document.origin().beforeConflicts().isPresent()) {
            fields.add(running(SAID.get("status.conflicted"), "next-difference"));
        }
        if (document.is(Document.Flag.READ_ONLY)) {
            fields.add(running(SAID.get("status.read-only"), "toggle-read-only"));
        }
        if (document.whole() != document) {
            fields.add(running(SAID.get("status.narrowed"), "widen"));
        }
        if (document.whole().secret().isPresent()) {
            fields.add(running(SAID.get("status.encrypted"), "encrypt"));
        }
        if (document.is(Document.Flag.FOLLOWING)) {
            fields.add(running(SAID.get("status.following"), "toggle-follow"));
        }
        if (settings.get(LookSetting.COUNT_LINES) && layout instanceof FrameLayout text) {
            String lines = text.lines() == Text.UNKNOWN
                    ? SAID.get("status.counting", (int) (100 * Math.max(0, counted)))
                    : SAID.count("lines", text.lines() - (endsUnfinished(geometry) ? 0 : 1));
            fields.add(running(lines, "count-lines"));
        }
        FileFormat format = document.format();
        Optional<Stamp> stamp = Optional.ofNullable(document.origin().stamp());
        Optional<Instant> time = stamp.map(Stamp::modified);
        // In another encoding the size is known only for the file as it is.
        long length = format.isDirect() || stamp.isEmpty()
                ? document.text().length() + format.markLength()
                : stamp.get().size();
        fields.add(new StatusField(Messages.size(length), "", () -> sizeHelp(length, time)));
        if (document.isHex()) {
            fields.add(running(SAID.get("status.hex"), "toggle-hex"));
            return fields;
        }
        String language = session.assistant().languageTitle(session);
        if (!language.isEmpty()) {
            fields.add(running(language, "set-language"));
        }
        String tabs = settings.get(EditSetting.INSERT_SPACES) ? "status.spaces" : "status.tabs";
        fields.add(
                settings.get(ToolSetting.TABLE)
                        ? running(
                                SAID.get("status.table", Escapes.visible(settings.written(ToolSetting.SEPARATOR))),
                                "toggle-table")
                        : running(SAID.get(tabs, settings.get(EditSetting.TAB_WIDTH)), "set-tab-width"));
        String encoding = format.encoding().name();
        fields.add(running(format.byteOrderMark() ? SAID.get("status.with-mark", encoding) : encoding, "encoding"));
        String lineEnd = format.mixed()
                ? SAID.get("status.mixed", format.lineEnd().name())
                : format.lineEnd().name();
        fields.add(running(format.records() != null ? SAID.get("status.records") : lineEnd, "set-line-ends"));
        if (settings.get(LookSetting.STATUS_CLOCK)) {
            LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
            fields.add(running(now.toLocalDate().toString(), "insert-date"));
            fields.add(running(now.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString(), "insert-time"));
        }
        return fields;
    }

    /** Each state in which keys do not do the usual thing. */
    private static void addModes(Session session, List<StatusField> fields) {
        Settings settings = session.settings();
        int carets = session.view().selection().ranges().size();
        if (carets > 1) {
            fields.add(running(SAID.count("carets", carets), "cancel-selection"));
        }
        session.document()
                .filter()
                .ifPresent(filter -> fields.add(running(
                        filter.staleLength() < 0
                                ? SAID.count("status.filtered", filter.lines().size())
                                : SAID.get("status.filtering"),
                        "end-filter")));
        session.workspace()
                .comparison()
                .filter(comparison -> comparison.has(session.document()))
                .ifPresent(comparison -> fields.add(running(
                        comparison.isStale()
                                ? SAID.get("compare.working")
                                : SAID.count("differences", comparison.hunks().size()),
                        "next-difference")));
        if (session.repetition().times() > 1) {
            fields.add(running(
                    SAID.get(
                            "status.repeating",
                            Messages.number(session.repetition().times())),
                    "escape"));
        }
        if (!session.modes().macro().isEmpty()) {
            fields.add(running(
                    SAID.get("status." + session.modes().macro()),
                    session.modes().macro().equals("debugging") ? "halt-macro" : "record-macro"));
        }
        if (session.modes().isExplaining()) {
            fields.add(running(SAID.get("status.explaining"), "escape"));
        }
        if (session.workspace().window().isZoomed()) {
            fields.add(running(SAID.get("status.zoomed"), "zoom-pane"));
        }
        if (session.modes().pen().isPresent()) {
            fields.add(running(SAID.get("status.drawing"), "escape"));
        }
        if (session.view().isSelecting()) {
            fields.add(running(SAID.get("status.selecting"), "toggle-selecting"));
        }
        if (settings.get(MoveSetting.COLUMN_MODE)) {
            fields.add(running(SAID.get("status.column-mode"), "toggle-column-mode"));
        }
        if (settings.get(EditSetting.TYPING_WRAP)) {
            fields.add(running(
                    SAID.get("status.typing-wrap", settings.get(LookSetting.TEXT_WIDTH)), "toggle-typing-wrap"));
        }
        if (!settings.get(EditSetting.CLIPBOARD).equals(Clipboard.SYSTEM)) {
            fields.add(running(SAID.get("clipboard.document", settings.get(EditSetting.CLIPBOARD)), "next-clipboard"));
        }
    }

    private static boolean endsUnfinished(Geometry geometry) {
        return !geometry.text().isEmpty()
                && !LineEnds.isLineEnd(geometry.cursor().byteAt(geometry.text().length() - 1));
    }

    private static StatusField running(String text, String command) {
        return new StatusField(text, command, () -> Strings.NAMES.get(command + ".help"));
    }

    private static String position(long caret, Geometry geometry, FrameLayout layout) {
        OptionalLong known = layout.caretColumn();
        String column = known.isPresent() ? Messages.number(known.getAsLong() + 1) : "…";
        long line = layout.lineOf(caret);
        return line == Text.UNKNOWN
                ? SAID.get(
                        "status.percent",
                        (int) (100.0 * caret / Math.max(1, geometry.text().length())),
                        column)
                : SAID.get("status.position", Messages.number(line + 1), column);
    }

    private static String selected(Selection selection, Geometry geometry) {
        if (selection.length() > LONGEST_COUNTED || geometry instanceof HexGeometry) {
            int percent = (int) (100.0 * selection.length() / geometry.text().length());
            return SAID.get("status.selected-size", Messages.size(selection.length()), percent);
        }
        long characters = 0;
        long lines = 0;
        for (Range range : selection.ranges()) {
            for (long at = range.from(); at < range.to(); at = geometry.after(at)) {
                characters++;
                lines += at == range.from()
                                || LineEnds.isLineEnd(geometry.cursor().byteAt(at - 1))
                        ? 1
                        : 0;
            }
        }
        String count = Messages.number(characters);
        return lines > 1
                ? SAID.get("status.selected-lines", count, Messages.number(lines))
                : SAID.get("status.selected", count);
    }

    private static String sizeHelp(long length, Optional<Instant> time) {
        String bytes = Messages.TEXT.count("size.bytes", length);
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());
        return time.map(written -> SAID.get("status.written", bytes, format.format(written)))
                .orElse(bytes);
    }
}

package stet.core.screen;

import static stet.core.Strings.MESSAGES;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.render.LineLayout;
import stet.core.render.ViewLayout;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.ShownLines;
import stet.core.view.TextGeometry;
import stet.text.bytes.LineEnds;
import stet.text.column.Escapes;
import stet.text.encoding.FileFormat;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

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
    public static List<StatusField> of(Session session, Geometry geometry, ViewLayout layout, double counted) {
        Document document = session.document();
        Selection selection = session.view().selection();
        Settings settings = session.settingsOf(document);
        List<StatusField> fields = new ArrayList<>();

        fields.add(running(session, layout.position(), "go-to"));
        if (selection.isBlock() && !Rectangles.isFreeCaret(selection) && layout instanceof LineLayout lines) {
            Selection.Block block = selection.block().orElseThrow();
            fields.add(running(
                    session,
                    MESSAGES.get(
                            "status.block",
                            rowsOfBlock(selection.primary(), geometry, lines),
                            Messages.number(block.right() - block.left())),
                    "cancel-selection"));
        } else if (!selection.isEmpty()) {
            fields.add(running(session, selected(selection, geometry), "cancel-selection"));
        }
        addModes(session, fields);
        if (session.isOverwriting()) {
            fields.add(running(session, MESSAGES.get("status.overwrite"), "toggle-overwrite"));
        }

        if (document.is(Document.Flag.READ_ONLY)) {
            fields.add(running(session, MESSAGES.get("status.read-only"), "toggle-read-only"));
        }
        if (document.whole() != document) {
            fields.add(running(session, MESSAGES.get("status.narrowed"), "widen"));
        }

        if (settings.get(DisplaySetting.COUNT_LINES) && layout instanceof LineLayout text) {
            String lines = text.lines() == Text.UNKNOWN
                    ? MESSAGES.get("status.counting", (int) (100 * Math.max(0, counted)))
                    : MESSAGES.count("lines", text.lines() - (endsUnfinished(geometry) ? 0 : 1));
            fields.add(running(session, lines, "count-lines"));
        }
        FileFormat format = document.format();
        Optional<FileStamp> stamp = Optional.ofNullable(document.origin().stamp());
        Optional<Instant> time = stamp.map(FileStamp::modified);
        // In another encoding the size is known only for the file as it is.
        long length = format.isDirect() || stamp.isEmpty()
                ? document.text().length() + format.markLength()
                : stamp.get().size();
        fields.add(new StatusField(Messages.size(length), "", () -> sizeHelp(length, time)));
        if (!session.mode().hasLines()) {
            return fields;
        }
        String language = session.languageSupport().languageTitle(session);
        if (!language.isEmpty()) {
            fields.add(running(session, language, "set-language"));
        }
        String tabs = settings.get(EditSetting.INSERT_SPACES) ? "status.spaces" : "status.tabs";
        fields.add(
                settings.get(ToolSetting.TABLE)
                        ? running(
                                session,
                                MESSAGES.get("status.table", Escapes.visible(settings.written(ToolSetting.SEPARATOR))),
                                "toggle-table")
                        : running(session, MESSAGES.get(tabs, settings.get(EditSetting.TAB_WIDTH)), "set-tab-width"));
        String encoding = format.encoding().name();
        fields.add(running(
                session, format.byteOrderMark() ? MESSAGES.get("status.with-mark", encoding) : encoding, "encoding"));
        String lineEnd = format.mixed()
                ? MESSAGES.get("status.mixed", format.lineEnd().name())
                : format.lineEnd().name();
        fields.add(
                running(session, format.records() != null ? MESSAGES.get("status.records") : lineEnd, "set-line-ends"));
        if (settings.get(DisplaySetting.STATUS_CLOCK)) {
            LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
            fields.add(running(session, now.toLocalDate().toString(), "insert-date"));
            fields.add(running(
                    session, now.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString(), "insert-time"));
        }
        return fields;
    }

    /** Each state in which keys do not do the usual thing. */
    private static void addModes(Session session, List<StatusField> fields) {
        int carets = session.view().selection().ranges().size();
        if (carets > 1) {
            fields.add(running(session, MESSAGES.count("carets", carets), "cancel-selection"));
        }
        session.view()
                .filter()
                .ifPresent(filter -> fields.add(running(
                        session,
                        !filter.isStale()
                                ? MESSAGES.count(
                                        "status.filtered", filter.lines().size())
                                : MESSAGES.get("status.filtering"),
                        "end-filter")));

        if (session.repetition().times() > 1) {
            fields.add(running(
                    session,
                    MESSAGES.get(
                            "status.repeating",
                            Messages.number(session.repetition().times())),
                    "escape"));
        }

        if (session.view().isSelecting()) {
            fields.add(running(session, MESSAGES.get("status.selecting"), "toggle-selecting"));
        }
        session.tellFeatures(
                feature -> feature.status(session, (text, command) -> fields.add(running(session, text, command))));
    }

    private static boolean endsUnfinished(Geometry geometry) {
        return !geometry.text().isEmpty()
                && !LineEnds.isLineEnd(geometry.cursor().byteAt(geometry.text().length() - 1));
    }

    private static StatusField running(Session session, String text, String command) {
        return new StatusField(text, command, () -> session.names().help(command));
    }

    private static String rowsOfBlock(Range range, Geometry geometry, LineLayout layout) {
        Optional<ShownLines> shown = ShownLines.of(geometry);
        if (shown.isPresent()) {
            return Messages.number(Math.max(1, shown.get().count(geometry.lineStart(range.from()), range.to() + 1)));
        }
        long top = layout.lineOf(range.from());
        long bottom = layout.lineOf(range.to());
        return top == Text.UNKNOWN || bottom == Text.UNKNOWN ? "…" : Messages.number(bottom - top + 1);
    }

    /** Under a filter, what is hidden is not counted, since no command takes it. */
    private static String selected(Selection selection, Geometry geometry) {
        Optional<ShownLines> shown = ShownLines.of(geometry);
        if (selection.length() > LONGEST_COUNTED
                && shown.isPresent()
                && selection.ranges().size() == 1) {
            long first = geometry.lineStart(selection.primary().from());
            if (geometry.pastLine(first) < selection.primary().to()) {
                return MESSAGES.get(
                        "status.selected",
                        MESSAGES.count(
                                "lines",
                                shown.get().count(first, selection.primary().to())));
            }
        }
        if (selection.length() > LONGEST_COUNTED || !(geometry instanceof TextGeometry)) {
            int percent = (int) (100.0 * selection.length() / geometry.text().length());
            return MESSAGES.get("status.selected-size", Messages.size(selection.length()), percent);
        }
        long characters = 0;
        long lines = 0;
        List<Range> parts = new ArrayList<>();
        for (Range range : selection.ranges()) {
            shown.ifPresentOrElse(filter -> filter.visit(range, parts::add), () -> parts.add(range));
        }
        for (Range range : parts) {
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
                ? MESSAGES.get("status.selected-lines", count, Messages.number(lines))
                : MESSAGES.get("status.selected", count);
    }

    private static String sizeHelp(long length, Optional<Instant> time) {
        String bytes = Messages.TEXT.count("size.bytes", length);
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());
        return time.map(written -> MESSAGES.get("status.written", bytes, format.format(written)))
                .orElse(bytes);
    }
}

package stet.print;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import stet.commands.insert.StampFormat;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.column.TabStops;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Cuts a text into pages. It lays out only as far as it is asked, and keeps only where each page starts. For one thread at a time. */
final class Pager {
    /** {@code column} is that of the offset in its line, and {@code fresh} whether the line starts there. */
    private record Spot(long offset, long line, long column, boolean fresh) {}

    private final PrintSource copy;
    private final PageGrid grid;
    private final long firstNumber;
    private final Settings settings;
    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final TabStops stops;
    private final LongFunction<ColorRole> inks;
    private final int pageBreak;
    private final int gutter;
    private final ZonedDateTime time;
    private final Map<ColorRole, ColorScheme.Paint> paints = new EnumMap<>(ColorRole.class);
    private final List<Spot> starts = new ArrayList<>();
    private boolean ended;

    /** Where the next row starts, and whether a page break has just been passed. */
    private Spot at;

    private boolean broken;

    Pager(PrintSource copy, PageGrid grid, long firstNumber, Progress progress) {
        this.copy = copy;
        this.grid = grid;
        this.firstNumber = firstNumber;
        settings = copy.settings();
        cursor = new TextCursor(copy.text());
        graphemes = new Graphemes(cursor);
        stops = settings.tabStops();
        inks = copy.inks();
        pageBreak = settings.get(PrintSetting.BREAK) == 0 ? -2 : settings.number(PrintSetting.BREAK);
        gutter = !settings.get(PrintSetting.NUMBERS)
                ? 0
                : 2
                        + Long.toString(copy.firstLine()
                                        + copy.text().lineOf(copy.range().to(), ReadBudget.unlimited(progress)))
                                .length();
        time = (settings.get(PrintSetting.FILE_TIME) ? copy.written() : Instant.now()).atZone(ZoneId.systemDefault());
        at = new Spot(copy.range().from(), copy.firstLine(), 0, true);
        starts.add(at);
    }

    PrintSource copy() {
        return copy;
    }

    PageGrid grid() {
        return grid;
    }

    /** The number of pages, but no more than {@code most}. */
    int count(int most, Progress progress) {
        while (!ended && starts.size() < most) {
            progress.advance(
                    starts.get(starts.size() - 1).offset() - copy.range().from(),
                    copy.range().length());
            rowsOf(starts.size() - 1, false);
        }
        return Math.min(most, starts.size());
    }

    boolean isCounted() {
        return ended;
    }

    /** The page with an index from 0, which {@link #count} has reached. */
    Page page(int index, Progress progress) {
        PrintSetting.FirstPage first =
                index == 0 ? settings.get(PrintSetting.FIRST_PAGE) : PrintSetting.FirstPage.AS_OTHERS;
        String number = first == PrintSetting.FirstPage.NO_NUMBER ? "" : Long.toString(firstNumber + index);
        return new Page(
                first == PrintSetting.FirstPage.NEITHER || first == PrintSetting.FirstPage.NO_HEADER
                        ? List.of()
                        : band(settings.get(PrintSetting.HEADER), number, progress),
                rowsOf(index, true),
                first == PrintSetting.FirstPage.NEITHER || first == PrintSetting.FirstPage.NO_FOOTER
                        ? List.of()
                        : band(settings.get(PrintSetting.FOOTER), number, progress));
    }

    private List<List<Page.Run>> rowsOf(int index, boolean drawn) {
        List<List<Page.Run>> rows = new ArrayList<>();
        at = starts.get(index);
        broken = false;
        while (rows.size() < grid.rows()
                && !broken
                && at.offset() < copy.range().to()) {
            rows.add(row(drawn));
        }
        // A break just after a page that is full would otherwise give an empty one.
        if (!broken && at.offset() < copy.range().to() && cursor.byteAt(at.offset()) == pageBreak) {
            row(false);
        }
        if (index == starts.size() - 1 && !ended) {
            ended = at.offset() >= copy.range().to();
            starts.addAll(ended ? List.of() : List.of(at));
        }
        return rows;
    }

    private List<Page.Run> row(boolean drawn) {
        Runs runs = new Runs(drawn);
        boolean wraps = settings.get(PrintSetting.WRAP);
        List<String> symbols =
                settings.get(PrintSetting.BLANKS) ? settings.get(DisplaySetting.BLANK_SYMBOLS) : List.of(" ", " ", "");
        String number = gutter == 0 || cursor.byteAt(at.offset()) == pageBreak
                ? ""
                : at.fresh() ? Long.toString(at.line()) : "+";
        runs.add(gutter - 2 - number.length(), number, ColorRole.LINE_NUMBER);
        long offset = at.offset();
        long column = at.column();
        long limit = column + grid.columns() - gutter;
        Spot afterBlank = null;
        int runsThere = 0;
        while (offset < copy.range().to() && cursor.lineEndLength(offset) == 0) {
            long next = graphemes.next(offset);
            int code = graphemes.first();
            int cells = code == pageBreak ? 0 : graphemes.width(column, stops);
            boolean last =
                    cursor.lineEndLength(next) > 0 || next >= copy.range().to();
            if (code == pageBreak && (settings.get(PrintSetting.BREAK_ANYWHERE) || column == 0 || last)) {
                broken = true;
                at = last
                        ? new Spot(next + cursor.lineEndLength(next), at.line() + 1, 0, true)
                        : new Spot(next, at.line(), column, column == 0);
                return runs.list();
            }
            if (wraps && column + cells > limit && offset > at.offset()) {
                boolean atWord = afterBlank != null && code != ' ' && afterBlank.column() > limit - 24;
                at = atWord ? requireNonNull(afterBlank) : new Spot(offset, at.line(), column, false);
                return atWord ? runs.upTo(runsThere) : runs.list();
            }
            if (column + cells <= limit && cells > 0 && drawn) {
                String text = code == ' '
                        ? symbols.get(0)
                        : code == '\t'
                                ? symbols.get(1)
                                : Escapes.needsEscape(code)
                                        ? Escapes.of(code)
                                        : next == offset + 1
                                                ? Character.toString(code)
                                                : copy.text().string(offset, next);
                runs.add(
                        (int) (gutter + column - at.column()),
                        text,
                        (code == ' ' || code == '\t') && !text.equals(" ")
                                ? ColorRole.BLANKS
                                : Escapes.needsEscape(code) && code != '\t' ? ColorRole.ESCAPE : inks.apply(offset));
            }
            column += cells;
            offset = !wraps && column > limit
                    ? cursor.nextLineEnd(next, copy.range().to())
                    : next;
            if (code == ' ') {
                afterBlank = new Spot(offset, at.line(), column, false);
                runsThere = (int) (gutter + column - at.column());
            }
        }
        runs.add(
                (int) (gutter + column - at.column()),
                offset < copy.range().to() && column < limit ? symbols.get(2) : "",
                ColorRole.BLANKS);
        at = new Spot(offset + cursor.lineEndLength(offset), at.line() + 1, 0, true);
        return runs.list();
    }

    /** One part is centred, and bars divide it into left, centre and right. */
    private List<Page.Run> band(String written, String number, Progress progress) {
        String[] parts = written.contains("|") ? written.split("\\|", 3) : new String[] {"", written};
        Runs runs = new Runs(true);
        int used = 0;
        for (int i = 0; i < parts.length; i++) {
            Text text = Text.of(Escapes.visible(expand(parts[i], number, progress)));
            Graphemes letters = new Graphemes(new TextCursor(text));
            int column = Math.max(
                    used == 0 ? 0 : used + 2,
                    (grid.columns() - Columns.widthOf(text.string(0, text.length()))) * i / 2);
            for (long offset = 0;
                    offset < text.length() && column < grid.columns();
                    column += letters.width(), used = column) {
                long next = letters.next(offset);
                runs.add(column, text.string(offset, next), ColorRole.TEXT);
                offset = next;
            }
        }
        return runs.list();
    }

    private String expand(String part, String number, Progress progress) {
        return java.util.regex.Pattern.compile("[&%].")
                .matcher(part)
                .replaceAll(code -> Matcher.quoteReplacement(
                        switch (code.group()) {
                            case "&f" -> copy.name();
                            case "&F", "%f" -> copy.path();
                            case "&p" -> number;
                            case "&n" -> Long.toString(firstNumber - 1 + count(Integer.MAX_VALUE, progress));
                            case "&d" -> stamp("$Y-$m-$d");
                            case "&t" -> stamp("$H:$M");
                            case "%c" -> stamp("$D");
                            case "%Z" -> stamp("$z");
                            default ->
                                code.group().startsWith("%")
                                        ? stamp("$" + code.group().charAt(1))
                                        : code.group().equals("&&") ? "&" : code.group();
                        }));
    }

    private String stamp(String format) {
        return new StampFormat(
                        format,
                        time,
                        Locale.forLanguageTag(System.getProperty(Messages.LANGUAGE, "en")),
                        copy.path(),
                        copy.name())
                .at(() -> 0, () -> 0);
    }

    /** Gathers a row, joining ASCII of one ink. */
    private final class Runs {
        private final boolean drawn;
        private final List<Page.Run> all = new ArrayList<>();
        private final StringBuilder open = new StringBuilder();
        private ColorRole ink = ColorRole.TEXT;
        private int start;

        Runs(boolean drawn) {
            this.drawn = drawn;
        }

        void add(int column, String text, ColorRole wanted) {
            if (!drawn || text.isEmpty()) {
                return;
            }
            boolean ascii = text.charAt(0) < 0x7F && text.charAt(text.length() - 1) < 0x7F;
            if (!ascii || wanted != ink || column != start + open.length()) {
                flush();
                start = column;
                ink = wanted;
            }
            if (ascii) {
                open.append(text);
            } else {
                all.add(new Page.Run(column, Columns.widthOf(text), text, paints.computeIfAbsent(ink, copy::paint)));
            }
        }

        private void flush() {
            if (open.length() > 0) {
                all.add(new Page.Run(start, open.length(), open.toString(), paints.computeIfAbsent(ink, copy::paint)));
            }
            open.setLength(0);
        }

        List<Page.Run> list() {
            flush();
            return all;
        }

        List<Page.Run> upTo(int column) {
            return list().stream()
                    .filter(run -> run.column() < column)
                    .map(run -> run.column() + run.cells() <= column
                            ? run
                            : new Page.Run(
                                    run.column(),
                                    column - run.column(),
                                    run.text().substring(0, column - run.column()),
                                    run.paint()))
                    .toList();
        }
    }
}

package stet.text.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import stet.text.bytes.ByteSink;
import stet.text.bytes.HexPairs;
import stet.text.bytes.Utf8;
import stet.text.file.Replacements;
import stet.text.lines.LongRecord;
import stet.text.message.Messages;
import stet.text.pattern.LineSpan;
import stet.text.pattern.Needle;
import stet.text.pattern.Pattern;
import stet.text.pattern.Program;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.InOrder;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** A compiled query, which any thread may run on any text. docs/search.md says what matches. */
public final class Search {
    private static final int PIECE = 512 << 10;
    private static final int MARGIN = 4096;
    private static final int LONGEST_PATTERN = 100_000;

    private final Query query;
    private final Pattern pattern;
    private final Function<Progress, WindowMatcher> matchers;

    /** Whether each match must start where the last one ended. */
    private final boolean contiguous;

    private final int pieceSize;
    private final int margin;

    /** Compiles a query. A bad pattern is a {@link Failure} that names the fault. */
    public static Search of(Query query) {
        return new Search(query, PIECE, MARGIN);
    }

    /** This search for one record or field at a time: a line break within that is no place for {@code ^} or {@code $}. */
    public Search ofRecords() {
        return new Search(query, pieceSize, margin, true);
    }

    Search(Query query, int pieceSize, int margin) {
        this(query, pieceSize, margin, false);
    }

    private Search(Query query, int pieceSize, int margin, boolean records) {
        if (query.hex() ? query.find().isBlank() : query.find().isEmpty()) {
            throw Messages.TEXT.failure("search.empty");
        }
        if (query.find().length() > LONGEST_PATTERN) {
            throw Messages.TEXT.failure("search.too-long", Messages.number(LONGEST_PATTERN));
        }
        Query.Extras extras = query.extras();
        boolean perl = query.regex() && !query.hex() && extras.syntax() == SearchSyntax.USUAL;
        this.contiguous = perl && query.find().startsWith("\\G");
        String source = perl
                ? query.find().substring(contiguous ? 2 : 0)
                : extras.syntax().hasWildcards() ? extras.syntax().toPattern(query.find()) : "";
        Pattern bare = perl || extras.syntax().hasWildcards()
                ? Pattern.regex(
                        (records ? "(?-m)" : "") + (extras.shortest() ? "(?U)" : "") + source, query.ignoreCase())
                : Pattern.literal(extras.syntax().unescaped(query.find()), query.ignoreCase());
        this.query = query;
        this.pattern = (query.word() ? bare.asWord() : bare).within(extras.lineStart(), extras.lineEnd(), records);
        this.matchers = query.hex() ? matchersFor(HexPairs.parse(query.find())) : matchersFor(pattern);
        this.pieceSize = pieceSize;
        this.margin = margin;
    }

    private static Function<Progress, WindowMatcher> matchersFor(byte[] bytes) {
        Needle needle = new Needle(bytes, new byte[bytes.length]);
        return progress -> new NeedleMatcher(needle);
    }

    private static Function<Progress, WindowMatcher> matchersFor(Pattern pattern) {
        Optional<Needle> needle = pattern.asNeedle();
        if (needle.isPresent()) {
            return progress -> new NeedleMatcher(needle.get());
        }
        Program program = new Program(pattern);
        return progress -> new EngineMatcher(program, progress);
    }

    public Query query() {
        return query;
    }

    /** Whether its matches hold line ends, which {@link #lines} never finds. */
    public LineSpan lineSpan() {
        return query.hex() ? LineSpan.NEVER : LineSpan.of(pattern.root());
    }

    /** The first match that starts at or after {@code from}. An empty one at {@code from} counts only if asked. */
    public Optional<Range> next(Text text, long from, boolean evenEmptyAtFrom, Progress progress) {
        return next(text, from, text.length(), evenEmptyAtFrom, progress);
    }

    /** The same, looking only for matches that start no later than {@code to}. */
    public Optional<Range> next(Text text, long from, long to, boolean evenEmptyAtFrom, Progress progress) {
        Matches matches = new Matches(1);
        sweep(text, from, to + 1, evenEmptyAtFrom ? Scanner.NO_MATCH : from, matches.job(1), progress);
        return matches.places().isEmpty()
                ? Optional.empty()
                : Optional.of(matches.places().get(0));
    }

    /** The last match that starts before {@code before}, of those met when reading on from the start of a line. */
    public Optional<Range> previous(Text text, long before, Progress progress) {
        AtomicReference<Range> found = new AtomicReference<>();
        InOrder.run((before + pieceSize - 1) / pieceSize, progress, own -> new InOrder.Worker<Optional<Range>>() {
            private final Scanner scanner = scanner(text, own);

            @Override
            public Optional<Range> produce(long index) {
                long limit = before - index * pieceSize;
                return last(text, scanner, Math.max(0, limit - pieceSize), limit, before);
            }

            @Override
            public boolean consume(long index, Optional<Range> last) {
                last.ifPresent(found::set);
                return last.isEmpty();
            }
        });
        return Optional.ofNullable(found.get());
    }

    private Optional<Range> last(Text text, Scanner scanner, long from, long limit, long before) {
        long[] last = {-1, -1};
        Scanner.Sink sink = (match, origin) -> {
            if (origin + match.start < before && origin + match.end >= from) {
                last[0] = origin + match.start;
                last[1] = origin + match.end;
            }
            return true;
        };
        if (scanner.scan(runUp(text, from, PIECE), limit, Scanner.NO_MATCH, Scanner.WIDEST, sink) == Scanner.TOO_WIDE) {
            throw scanner.tooWide();
        }
        // A match that starts earlier is the next piece's to find, unless it hides this piece's own.
        return last[0] < 0 || (last[0] < from && last[1] == from)
                ? Optional.empty()
                : Optional.of(new Range(last[0], last[1]));
    }

    /** Where to start reading so as to be in step at {@code offset}: its line's start, if that is near enough. */
    private static long runUp(Text text, long offset, int most) {
        return Math.max(offset - most, Math.max(0, text.lineStart(offset, ReadBudget.brief())));
    }

    /** Up to {@code most} matches that start in or a little before a stretch that is on screen. */
    public List<Range> around(Text text, long from, long to, int most, Progress progress) {
        Matches matches = new Matches(most);
        sweep(text, runUp(text, from, 1024), to + 1, Scanner.NO_MATCH, matches.job(most), progress);
        return matches.places();
    }

    /** Counts all matches, and keeps the places of the first {@code kept}. */
    public Matches count(Text text, int kept, Progress progress) {
        Matches matches = new Matches(kept);
        sweep(text, 0, text.length() + 1, Scanner.NO_MATCH, matches.job(Long.MAX_VALUE), progress);
        return matches;
    }

    /** Counts the matches whose attempts start from {@code from} to {@code to}. */
    public long count(Text text, long from, long to, Progress progress) {
        Matches matches = new Matches(0);
        sweep(text, from, to + 1, Scanner.NO_MATCH, matches.job(Long.MAX_VALUE), progress);
        return matches.count();
    }

    /** Compiles a replacement. Its bare LFs become {@code lineEnd}. */
    public ReplacementTemplate template(String with, LineEnd lineEnd) {
        return template(with, query.hex(), lineEnd);
    }

    /** The same, but read as {@link HexPairs} just if {@code hex}. */
    public ReplacementTemplate template(String with, boolean hex, LineEnd lineEnd) {
        if (hex) {
            return ReplacementTemplate.literal(Utf8.decode(HexPairs.parse(with)), LineEnd.LF);
        }
        SearchSyntax syntax = query.extras().syntax();
        return query.regex() && !query.hex() && syntax == SearchSyntax.USUAL
                ? ReplacementTemplate.parse(with, pattern, lineEnd)
                : ReplacementTemplate.literal(syntax.unescaped(with), lineEnd);
    }

    /** A finder of matching lines, for one thread. */
    public LineMatcher lines(Progress progress) {
        return new LineMatcher(() -> matchers.apply(progress), query.extras().firstInLine());
    }

    /** The first match in a value from a long record, when that is all that there is. It agrees with {@link #lines}. */
    public Optional<Range> firstIn(LongRecord record, Text value) {
        if (value.isEmpty()) {
            return lines(record.progress()).matches(new byte[0], 0, 0) ? Optional.of(Range.caret(0)) : Optional.empty();
        }
        Matches matches = new Matches(1);
        new ParallelScan<>(0, value.length() + 1, Scanner.NO_MATCH, pieceSize, matches.job(1))
                .run(
                        own -> new Scanner(value, record.text(), record.start(), matchers.apply(own), margin, own),
                        record.progress());
        return matches.places().stream().findFirst();
    }

    /** Writes a long line, without its line end, with its matches replaced. Returns how many there were. */
    public long replaceIn(LongRecord record, ReplacementTemplate template, TextCursor.Taker out) {
        Text line = record.content();
        TextCursor cursor = new TextCursor(line);
        long[] done = {0};
        ReplaceAllJob rewrite = new ReplaceAllJob(template, new Replacements() {
            @Override
            public boolean bridges(long from, long to) {
                return true;
            }

            @Override
            public void replace(long from, long to, byte[] bytes, int at, int count) {
                cursor.copy(done[0], from, out);
                out.take(bytes, at, count);
                done[0] = to;
            }
        });
        sweep(
                line,
                new Range(0, line.length() + 1),
                Scanner.NO_MATCH,
                rewrite,
                own -> new Scanner(line, record.text(), record.start(), matchers.apply(own), margin, own),
                record.progress());
        cursor.copy(done[0], line.length(), out);
        return rewrite.count();
    }

    /** Writes what a template makes of each match, with {@code after} after each, and counts them. */
    public long extract(
            Text text,
            Range range,
            ReplacementTemplate template,
            byte[] after,
            TextCursor.Taker out,
            Progress progress) {
        final class Found implements Scanner.Sink {
            final ByteSink bytes = new ByteSink(64);
            long count;

            @Override
            public boolean match(WindowMatcher match, long origin) {
                template.expand(match, bytes);
                bytes.write(after);
                count++;
                return true;
            }
        }
        long[] total = {0};
        sweep(
                text.slice(0, range.to()),
                range.from(),
                range.to() + 1,
                Scanner.NO_MATCH,
                new ParallelScan.Job<Found>() {
                    @Override
                    public Found collector() {
                        return new Found();
                    }

                    @Override
                    public boolean accept(Found found) {
                        out.take(found.bytes.array(), 0, found.bytes.size());
                        total[0] += found.count;
                        return true;
                    }
                },
                progress);
        return total[0];
    }

    /** A template for the match itself. */
    public ReplacementTemplate wholeMatch() {
        return ReplacementTemplate.parse("$0", pattern, LineEnd.LF);
    }

    /** Writes a replacement for each match whose attempt starts from {@code from} to {@code to}, and counts them. */
    public long replace(
            Text text, long from, long to, ReplacementTemplate template, Replacements writer, Progress progress) {
        ReplaceAllJob rewrite = new ReplaceAllJob(template, writer);
        sweep(text, from, to + 1, Scanner.NO_MATCH, rewrite, progress);
        return rewrite.count();
    }

    /** What replaces {@code range}, or nothing if that is not a match. */
    public Optional<Text> replacementFor(Text text, Range range, ReplacementTemplate template, Progress progress) {
        ByteSink out = new ByteSink(64);
        AtomicBoolean found = new AtomicBoolean();
        Scanner.Sink sink = (match, origin) -> {
            found.set(origin + match.start == range.from() && origin + match.end == range.to());
            if (found.get()) {
                template.expand(match, out);
            }
            return !found.get();
        };
        // With \K the attempt starts before the match.
        for (long from : new long[] {range.from(), runUp(text, range.from(), PIECE)}) {
            scanner(text, progress).scan(from, range.from() + 1, Scanner.NO_MATCH, Scanner.WIDEST, sink);
            if (found.get()) {
                return Optional.of(Text.of(out.toArray()));
            }
        }
        return Optional.empty();
    }

    private <C extends Scanner.Sink> void sweep(
            Text text, long from, long limit, long lastEnd, ParallelScan.Job<C> job, Progress progress) {
        sweep(text, new Range(from, limit), lastEnd, job, own -> scanner(text, own), progress);
    }

    private <C extends Scanner.Sink> void sweep(
            Text text,
            Range range,
            long lastEnd,
            ParallelScan.Job<C> job,
            Function<Progress, Scanner> scanners,
            Progress progress) {
        if (contiguous || query.extras().firstInLine()) {
            new SequentialScan(text, contiguous, query.extras().firstInLine())
                    .run(scanners.apply(progress), range, lastEnd, pieceSize, job, progress);
        } else {
            new ParallelScan<>(range.anchor(), range.head(), lastEnd, pieceSize, job).run(scanners, progress);
        }
    }

    private Scanner scanner(Text text, Progress progress) {
        return new Scanner(text, matchers.apply(progress), margin, progress);
    }
}

package stet.commands.filesearch;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.command.Container;
import stet.core.document.Origin;
import stet.core.store.BackgroundReader;
import stet.core.store.FileStart;
import stet.core.store.ReadOptions;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.encoding.Carrier;
import stet.text.encoding.Transcoder;
import stet.text.file.FileNames;
import stet.text.file.StreamedContents;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LongRecord;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.LineMatcher;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/**
 * Searches files on all cores, each in its own encoding and each line by itself. The sink hears of every file that might
 * have had a result and was left out.
 *
 * @param acrossLines whether to search each file as a whole instead, and report no lines but only that it has a match
 * @param unsaved the texts of open documents, which are searched in place of their files
 */
record FileSearch(
        FileSet set,
        Search search,
        boolean acrossLines,
        @Nullable ReplacementTemplate template,
        BackgroundReader reader,
        Map<Path, Origin> unsaved,
        boolean unsavedConfidential) {
    /** After a run, whether what it found may have come from an encrypted file or document. */
    boolean isConfidential() {
        return unsavedConfidential || reader.hasReadConfidential();
    }

    /** Takes the results in the order of the files. */
    interface Sink {
        /** Returns false to stop. */
        boolean hit(FileMatch hit);

        /** Follows a file's hits. */
        default void done(Path file, long hits) {}

        void skipped(SkippedFile skip);
    }

    /** How much of a long line is kept on each side of where its match starts. */
    private static final int EXCERPT = 1024;

    private static final int BATCH = 32;
    private static final int SMALL = 1 << 20;

    /** A larger binary file is reported without being looked through for a match. */
    private static final int LARGEST_BINARY = 16 << 20;

    /** Stops the search of a large file. */
    private static final class Enough extends RuntimeException {}

    void run(Progress progress, Sink sink) {
        List<Path> files = set.files();
        set.unlisted().forEach(sink::skipped);
        InOrder.run(
                (files.size() + BATCH - 1L) / BATCH,
                progress,
                own -> new InOrder.Worker<List<Optional<List<FileMatch>>>>() {
                    private final LineMatcher matcher = search.lines(own);
                    private final byte[] buffer = new byte[SMALL + 16];

                    @Override
                    public List<Optional<List<FileMatch>>> produce(long index) {
                        List<Optional<List<FileMatch>>> found = new ArrayList<>();
                        for (int i = (int) index * BATCH; i < Math.min(files.size(), (index + 1) * BATCH); i++) {
                            own.check();
                            found.add(acrossLines ? Optional.empty() : quickly(files.get(i), buffer, matcher));
                        }
                        return found;
                    }

                    @Override
                    public boolean consume(long index, List<Optional<List<FileMatch>>> found) {
                        try {
                            for (int i = 0; i < found.size(); i++) {
                                pass(files.get((int) index * BATCH + i), found.get(i), own, sink);
                            }
                            return true;
                        } catch (Enough e) {
                            return false;
                        }
                    }
                });
    }

    /** The hits of a small file of plain UTF-8, which nearly all are. Any other file is read later, in order. */
    private Optional<List<FileMatch>> quickly(Path file, byte[] buffer, LineMatcher matcher) {
        // A pipe can be read only once, and a File cannot hold a name that is not UTF-8.
        if (set.named().contains(file) || set.outside().contains(file) || FileNames.mayBeLossy(file.toString())) {
            return Optional.empty();
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            int length = in.readNBytes(buffer, 0, SMALL);
            if (length == SMALL
                    || (length > 0 && buffer[0] == (byte) 0xEF)
                    || !Utf8.isPlainText(buffer, length)
                    || reader.isWrapped(buffer, length)
                    || (!unsaved.isEmpty()
                            && unsaved.containsKey(file.toAbsolutePath().normalize()))) {
                return Optional.empty();
            }
            Arrays.fill(buffer, length, length + 16, (byte) 0);
            return Optional.of(hitsIn(file, buffer, length, 0, matcher));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private List<FileMatch> hitsIn(Path file, byte[] bytes, int length, long origin, LineMatcher matcher) {
        List<FileMatch> hits = new ArrayList<>();
        long line = 0;
        int counted = 0;
        matcher.load(bytes, length);
        while (matcher.advance()) {
            line += LineEnds.count(LineEnds.sum(bytes, counted, matcher.start()));
            counted = matcher.start();
            Range match = new Range(matcher.matchStart() - counted, matcher.matchEnd() - counted);
            ByteSink replaced = new ByteSink(0);
            if (template != null) {
                matcher.replace(template, replaced);
            }
            hits.add(new FileMatch(
                    file,
                    line,
                    origin + counted,
                    match,
                    Arrays.copyOfRange(bytes, counted, matcher.end()),
                    replaced.toArray()));
        }
        return hits;
    }

    private void pass(Path file, Optional<List<FileMatch>> found, Progress progress, Sink sink) {
        long[] count = {0};
        Consumer<FileMatch> each = hit -> {
            count[0]++;
            if (!sink.hit(hit)) {
                sink.done(file, count[0]);
                throw new Enough();
            }
        };
        try {
            if (found.isPresent()) {
                found.get().forEach(each);
            } else {
                Optional<Origin> text = Optional.ofNullable(
                                unsaved.get(file.toAbsolutePath().normalize()))
                        .or(() -> read(file, progress, sink));
                if (text.isEmpty()) {
                    return;
                }
                if (set.outside().contains(file)) {
                    if (hasMatch(text.get().text(), progress)) {
                        sink.skipped(SkippedFile.of(file, "grep.leads-out", false));
                    }
                    return;
                }
                if (acrossLines) {
                    count[0] = hasMatch(text.get().text(), progress) ? 1 : 0;
                } else {
                    Transcoder plain = new Transcoder(Carrier.of(text.get().format()), Carrier.NONE);
                    searchText(file, text.get().text(), plain, progress, hit -> each.accept(hit.shownThrough(plain)));
                }
            }
            sink.done(file, count[0]);
        } catch (Container.Locked e) {
            sink.skipped(new SkippedFile(file, e.getMessage(), set.named().contains(file)));
        } catch (Failure e) {
            sink.skipped(SkippedFile.failed(file, e));
        }
    }

    private boolean hasMatch(Text text, Progress progress) {
        return search.next(text, 0, true, progress).isPresent();
    }

    /** Nothing if the file is binary and was not asked for by name. */
    private Optional<Origin> read(Path file, Progress progress, Sink sink) {
        boolean named = set.named().contains(file);
        if (!named && reader.startOf(file).isBinary()) {
            skipBinary(file, reader.bytes().open(file, progress), progress, sink);
            return Optional.empty();
        }
        Origin origin = reader.read(file, ReadOptions.DETECT, progress)
                .decode(reader.bytes().storage(), progress);
        Text text = origin.text();
        if (!named
                && origin.isWrapped()
                && text.string(0, Math.min(text.length(), FileStart.LENGTH)).indexOf('\0') >= 0) {
            skipBinary(file, text, progress, sink);
            return Optional.empty();
        }
        return Optional.of(origin);
    }

    private void skipBinary(Path file, Text bytes, Progress progress, Sink sink) {
        if (bytes.length() > LARGEST_BINARY) {
            sink.skipped(SkippedFile.of(file, "grep.large-binary", false));
        } else if (hasMatch(bytes, progress)) {
            sink.skipped(SkippedFile.of(file, "grep.binary", false));
        }
    }

    private void searchText(Path file, Text text, Transcoder plain, Progress progress, Consumer<FileMatch> each) {
        record Found(List<FileMatch> hits, long lines) {}
        long[] lines = {0};
        Pieces.of(text, new Range(0, text.length()), null, progress)
                .<Found>run(
                        progress,
                        own -> {
                            LineMatcher matcher = search.lines(own);
                            return piece -> new Found(
                                    hitsIn(file, piece.bytes(), piece.length(), piece.origin(), matcher),
                                    LineEnds.count(LineEnds.sum(piece.bytes(), 0, piece.length())));
                        },
                        found -> {
                            found.hits().forEach(hit -> each.accept(hit.below(lines[0])));
                            lines[0] += found.lines();
                        },
                        line -> {
                            search.firstIn(line, line.content())
                                    .ifPresent(match -> each.accept(
                                            hitIn(file, line, match, plain).below(lines[0])));
                            lines[0]++;
                        });
    }

    /** The hit of a long line holds the bytes around the start of its first match. */
    private FileMatch hitIn(Path file, LongRecord line, Range match, Transcoder plain) {
        Text content = line.content();
        TextCursor cursor = new TextCursor(content);
        long from = cursor.boundary(match.from() - EXCERPT);
        long to = cursor.boundary(match.from() + EXCERPT);
        StreamedContents.Maker replaced = (out, progress) -> {
            if (template != null) {
                search.replaceIn(line.with(progress), template, out);
            }
        };
        // Nothing is replaced before the first match, so the excerpt starts at the same offset in the new line.
        ByteSink preview = new ByteSink(0);
        long[] passed = {0};
        replaced.make(
                (bytes, at, count) -> {
                    long first = Math.max(from, passed[0]);
                    long last = Math.min(from + 2L * EXCERPT, passed[0] + count);
                    if (first < last) {
                        preview.write(bytes, at + (int) (first - passed[0]), (int) (last - first));
                    }
                    passed[0] += count;
                },
                line.progress());
        return new FileMatch(
                file,
                0,
                line.start() + from,
                new Range(match.from() - from, Math.min(to, match.to()) - from),
                content.bytes(from, to),
                preview.toArray(),
                null,
                new FileMatch.LongLine(
                        content.length(),
                        plain.convert((out, progress) -> CharacterBlocks.each(content, progress, out)),
                        plain.convert(replaced)));
    }
}

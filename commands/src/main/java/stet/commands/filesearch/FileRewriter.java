package stet.commands.filesearch;

import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import stet.core.document.Origin;
import stet.core.store.BackgroundReader;
import stet.core.store.ReadOptions;
import stet.text.file.ChangeWriter;
import stet.text.file.FileNames;
import stet.text.file.Storage;
import stet.text.file.StreamedContents;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.pattern.LineSpan;
import stet.text.rope.Contents;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.LineMatcher;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** Works out what a replacement makes of a file, in the file's own encoding and container. It writes nothing. */
record FileRewriter(Search search, String with, BackgroundReader reader) {
    /**
     * @param contents the file's new bytes
     * @param stamp the state of the file that was read
     * @param wrapped whether they are a container's, which may come out differently each time that they are made
     */
    record Rewritten(Contents contents, FileStamp stamp, long matches, boolean wrapped) {}

    private Storage storage() {
        return reader.bytes().storage();
    }

    /** Replaces in the lines that {@code hits} lists, which must be as they were; or if it lists none, everywhere. */
    Rewritten rewrite(Path file, List<FileMatch> hits, Progress progress) {
        String name = FileNames.written(file);
        ReadOptions.Raw raw = reader.read(file, ReadOptions.DETECT, progress);
        FileStamp stamp = raw.stamp();
        if (stamp == null) {
            throw MESSAGES.failure("grep.no-file", name);
        }

        Origin origin = raw.decode(storage(), progress);
        ReplacementTemplate template = search.template(with, origin.format().lineEnd());
        LongAdder matches = new LongAdder();
        Text replaced = search.lineSpan() == LineSpan.ALWAYS
                ? acrossLines(origin.text(), template, matches, progress)
                : inLines(name, origin.text(), hits, template, matches, progress);
        Contents contents = raw.envelope().wrap(origin.format().encode(replaced, name), name);
        // Held, so that the digest which undo goes by is that of the very bytes that are saved.
        return new Rewritten(
                origin.isWrapped() ? storage().hold(contents, progress) : contents,
                stamp,
                matches.sum(),
                origin.isWrapped());
    }

    private Text acrossLines(Text text, ReplacementTemplate template, LongAdder matches, Progress progress) {
        try (ChangeWriter writer = new ChangeWriter(text, new long[0], storage())) {
            matches.add(search.replace(text, 0, text.length(), template, writer, progress));
            return text.apply(writer.finish());
        }
    }

    private Text inLines(
            String name,
            Text text,
            List<FileMatch> hits,
            ReplacementTemplate template,
            LongAdder matches,
            Progress progress) {
        NavigableMap<Long, Long> lengths = new TreeMap<>();
        for (FileMatch hit : hits) {
            long end = hit.offset() + hit.text().length;
            if (end > text.length() || !Arrays.equals(text.bytes(hit.offset(), end), hit.text())) {
                throw changed(name);
            }
            FileMatch.LongLine whole = hit.whole();
            lengths.put(hit.offset(), whole == null ? hit.text().length : whole.length());
        }
        LongAdder lines = new LongAdder();
        Text replaced = storage()
                .hold(
                        new StreamedContents((out, own) -> Pieces.of(text, new Range(0, text.length()), null, own)
                                .rewrite(
                                        own,
                                        inner -> {
                                            LineMatcher matcher = search.lines(inner);
                                            return (piece, made) -> {
                                                int done = 0;
                                                matcher.load(piece.bytes(), piece.length());
                                                while (matcher.advance()) {
                                                    if (isChosen(
                                                            lengths,
                                                            piece.origin() + matcher.start(),
                                                            piece.origin() + matcher.end())) {
                                                        made.write(piece.bytes(), done, matcher.start() - done);
                                                        matches.add(matcher.replace(template, made));
                                                        lines.increment();
                                                        done = matcher.end();
                                                    }
                                                }
                                                made.write(piece.bytes(), done, piece.length() - done);
                                            };
                                        },
                                        line -> {
                                            if (isChosen(lengths, line.start(), line.end())) {
                                                long count = search.replaceIn(line, template, out);
                                                matches.add(count);
                                                lines.add(Math.min(1, count));
                                                line.copyLineEndTo(out);
                                            } else {
                                                line.copyTo(out);
                                            }
                                        },
                                        out)),
                        progress);
        // A listed line has grown, or been joined to another.
        if (lines.sum() < hits.size()) {
            throw changed(name);
        }
        return replaced;
    }

    /** Whether a line is to be changed. {@code lengths} has the length of each listed line, by an offset within it. */
    private static boolean isChosen(NavigableMap<Long, Long> lengths, long start, long end) {
        Map.Entry<Long, Long> listed = lengths.ceilingEntry(start);
        return lengths.isEmpty() || (listed != null && listed.getKey() <= end && listed.getValue() == end - start);
    }

    private static Failure changed(String name) {
        return MESSAGES.failure("grep.changed", name);
    }
}

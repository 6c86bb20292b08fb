package stet.editor.grepping;

import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.files.Reading;
import stet.editor.param.Arguments;
import stet.editor.searching.QueryParams;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.file.Streamed;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.LineMatcher;
import stet.text.search.Search;
import stet.text.search.Template;
import stet.text.store.Stamp;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Replaces in files on disk, each saved safely in its own encoding. A file that fails stays as it was, and the rest go on. */
final class FileReplacing {
    private FileReplacing() {}

    /**
     * Returns what could not be done.
     *
     * @param chosen for each file, the hits that were seen and left in the list; or none, to take all that it has
     */
    static List<String> apply(Session session, Search search, Arguments arguments, Map<Path, List<Hit>> chosen) {
        Storage storage = session.setup().storage();
        Set<Path> unsaved = chosen.keySet().stream()
                .filter(file -> session.workspace()
                        .documentOn(file)
                        .filter(Document::isModified)
                        .isPresent())
                .collect(Collectors.toSet());
        String with = session.finder().expanded(arguments.get(QueryParams.WITH), search.query());
        List<String> faults = new ArrayList<>();
        long[] counts = new long[2];
        session.dialogue().write(SAID.get("replace.working"), progress -> {
            chosen.forEach((file, hits) -> {
                try {
                    if (unsaved.contains(file)) {
                        throw SAID.failure("rename.unsaved", file);
                    }
                    Origin origin = new Reading(null, null, Long.MAX_VALUE)
                            .read(file, storage, progress)
                            .decode(storage, progress);
                    counts[0] += replace(
                            file,
                            origin,
                            hits,
                            search,
                            search.template(with, origin.format().lineEnd()),
                            storage,
                            progress);
                    counts[1]++;
                } catch (Failure e) {
                    faults.add(e.getMessage());
                } catch (Cancelled e) {
                    faults.add(SAID.get("grep.stopped", file));
                }
            });
            return counts;
        });
        session.dialogue()
                .report(
                        Long.toString(counts[0]),
                        SAID.get("grep.replaced", SAID.count("matches", counts[0]), SAID.count("files", counts[1])));
        return faults;
    }

    private static long replace(
            Path file,
            Origin origin,
            List<Hit> hits,
            Search search,
            Template template,
            Storage storage,
            Progress progress) {
        Text text = origin.text();
        for (Hit hit : hits) {
            long end = hit.offset() + hit.text().length;
            if (end > text.length() || !Arrays.equals(text.bytes(hit.offset(), end), hit.text())) {
                throw SAID.failure("grep.changed", file);
            }
        }
        Set<Long> wanted = hits.stream().map(Hit::offset).collect(Collectors.toSet());
        LongAdder count = new LongAdder();
        Text replaced = storage.hold(
                new Streamed((out, own) -> Pieces.of(text, new Range(0, text.length()), null, own)
                        .rewrite(
                                own,
                                inner -> {
                                    LineMatcher matcher = search.lines(inner);
                                    return (piece, made) -> {
                                        int done = 0;
                                        matcher.load(piece.bytes(), piece.length());
                                        while (matcher.advance()) {
                                            if (wanted.isEmpty() || wanted.contains(piece.origin() + matcher.start())) {
                                                made.write(piece.bytes(), done, matcher.start() - done);
                                                count.add(matcher.replace(template, made));
                                                done = matcher.end();
                                            }
                                        }
                                        made.write(piece.bytes(), done, piece.length() - done);
                                    };
                                },
                                out)),
                progress);
        try (SafeSave save =
                SafeSave.prepare(origin.format().encode(replaced, file.toString()), file, storage, progress)) {
            if (!Stamp.of(file).equals(Optional.ofNullable(origin.stamp()))) {
                throw SAID.failure("grep.changed", file);
            }
            save.commit();
        }
        return count.sum();
    }
}

package stet.commands.filesearch;

import static java.util.Objects.requireNonNull;
import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stet.core.command.Session;
import stet.core.store.DocumentStore;
import stet.text.file.FileNames;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.pattern.LineSpan;
import stet.text.rope.Contents;
import stet.text.search.Search;
import stet.text.work.Progress;

/**
 * One run of Replace in Files. In the editor a file that fails is left as it was and the rest go on, since the whole can be
 * undone. A script changes all or none, so that it can be run again.
 */
final class FileReplacement {
    private final Session session;
    private final Storage storage;
    private final FileRewriter rewriter;
    private final boolean interactive;
    private final List<SkippedFile> skips;
    private final Map<Path, Long> matches = new HashMap<>();
    private final ReplacementUndo.Builder undo = new ReplacementUndo.Builder();

    /** {@code skipped} is what the search left out. */
    FileReplacement(Session session, Search search, String with, List<SkippedFile> skipped) {
        this.session = session;
        this.storage = session.setup().storage();
        this.rewriter = new FileRewriter(
                search, session.searchState().expanded(with, search.query()), new DocumentStore(session).reader());
        this.interactive = session.dialogue().isInteractive();
        this.skips = new ArrayList<>(skipped);
    }

    /**
     * Makes the replacement and reports it.
     *
     * @param chosen for each file, the hits that were seen and left in the list; or none, to take all that it has
     * @param root what the panel shows names as under
     */
    void apply(Map<Path, List<FileMatch>> chosen, Path root) {
        OpenCopies open = new OpenCopies(session, chosen.keySet());
        Map<Path, List<FileMatch>> free = new LinkedHashMap<>(chosen);
        for (SkippedFile unsaved : open.unsaved()) {
            free.remove(unsaved.file());
            skips.add(unsaved);
        }
        List<Path> changed =
                session.dialogue().write(MESSAGES.get("replace.working"), progress -> write(free, progress));
        if (interactive && !changed.isEmpty()) {
            ReplacementUndo.keep(session, undo.build(changed, root));
        }
        skips.addAll(open.reload(changed));
        long total = changed.stream().mapToLong(this::matchesIn).sum();
        String sentence = MESSAGES.get(
                "grep.replaced", MESSAGES.count("matches", total), MESSAGES.count("files", changed.size()));
        String caveat = rewriter.search().lineSpan() == LineSpan.SOMETIMES ? MESSAGES.get("grep.within-lines") : "";
        if (interactive) {
            String hint = changed.isEmpty()
                    ? ""
                    : MESSAGES.get("grep.undo-hint", session.names().get(ReplacementUndo.COMMAND));
            Map<Path, String> notes = new LinkedHashMap<>();
            changed.forEach(file -> notes.put(file, MESSAGES.count("grep.made", matchesIn(file))));
            ResultsPanel.tell(session, sentence, (caveat + " " + hint).strip(), root, notes, skips);
        } else {
            if (!caveat.isEmpty()) {
                session.dialogue().warn(caveat);
            }
            tellScript(changed);
            session.dialogue().report(Long.toString(total), sentence);
        }
    }

    private long matchesIn(Path file) {
        return requireNonNull(matches.get(file));
    }

    /** Returns the files that changed. */
    private List<Path> write(Map<Path, List<FileMatch>> chosen, Progress progress) {
        try (FileTransaction transaction = new FileTransaction(storage)) {
            long done = 0;
            for (Map.Entry<Path, List<FileMatch>> one : chosen.entrySet()) {
                progress.advance(done++, 2L * chosen.size());
                try {
                    stage(transaction, one.getKey(), one.getValue(), progress);
                } catch (Failure e) {
                    skips.add(SkippedFile.failed(one.getKey(), e));
                }
            }
            if (interactive) {
                undo.copyOldContents(storage, progress);
            } else {
                skips.addAll(transaction.overtaken());
                if (skips.stream().anyMatch(SkippedFile::fault)) {
                    return List.of();
                }
            }
            progress.check();
            return transaction.commit(skips::add, progress);
        }
    }

    private void stage(FileTransaction transaction, Path file, List<FileMatch> hits, Progress progress) {
        FileRewriter.Rewritten made = rewriter.rewrite(file, hits, progress);
        if (made.matches() > 0) {
            String digest = interactive ? ReplacementUndo.digest(made.contents(), file, progress) : "";
            Contents held = made.wrapped() ? made.contents() : null;
            transaction.stage(
                    file,
                    made.stamp(),
                    made.contents(),
                    own -> held != null
                            ? held
                            : rewriter.rewrite(file, hits, own).contents(),
                    progress);
            matches.put(file, made.matches());
            undo.add(file, made.stamp(), digest);
        }
    }

    private void tellScript(List<Path> changed) {
        skips.forEach(skip -> session.dialogue().warn(skip.reason()));
        long faults = skips.stream().filter(SkippedFile::fault).count();
        if (faults > 0) {
            changed.forEach(file -> session.dialogue().warn(MESSAGES.get("grep.was-changed", FileNames.written(file))));
            throw new Failure(MESSAGES.count("grep.failed", faults) + " "
                    + MESSAGES.get(changed.isEmpty() ? "grep.none-changed" : "grep.some-changed"));
        }
    }
}

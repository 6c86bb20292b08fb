package stet.editor.comparing;

import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.document.Provenance;
import stet.editor.editing.Rewriting;
import stet.editor.files.Opening;
import stet.editor.files.Reading;
import stet.editor.files.Secrets;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.searching.QueryParams;
import stet.editor.view.DiffSide;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.editor.workspace.Comparison;
import stet.editor.workspace.Pane;
import stet.editor.workspace.Workspace;
import stet.text.column.Escapes;
import stet.text.diff.Differ;
import stet.text.diff.Hunk;
import stet.text.diff.Likeness;
import stet.text.diff.UnifiedDiff;
import stet.text.encoding.FileFormat;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that set two documents side by side, go through their differences, and write them as a patch. */
public final class Comparing {
    private enum Toward {
        OTHER,
        HERE
    }

    private static final Param<Path> WITH = Param.path("with").optional();
    private static final Param<Long> TAB =
            Param.number("tab", 1, Integer.MAX_VALUE).optional();
    private static final Param<Boolean> SAVED = Param.flag("saved", false);
    private static final Param<Likeness.Blanks> IGNORE_SPACE = Param.choice("ignore-space", Likeness.Blanks.NONE);
    private static final Param<Boolean> STACKED = Param.flag("stacked", false);
    private static final Param<Long> CONTEXT =
            Param.number("context", 0, 1_000_000).orElse("3");
    private static final Param<Toward> TOWARD = Param.choice("to", Toward.OTHER);
    private static final Param<Boolean> IN_LINE = Param.flag("in-line", false);
    private static final List<Param<?>> WHAT = List.of(WITH, TAB, SAVED, QueryParams.IGNORE_CASE, IGNORE_SPACE);

    public static final List<Command> ALL = List.of(
            Command.named("compare").with(WHAT).with(STACKED).does((session, arguments) -> {
                Document own = session.document();
                other(session, arguments).ifPresent(other -> {
                    if (!session.workspace().documents().contains(other)) {
                        session.workspace().addBeside(other);
                    }
                    start(session, arguments.get(SAVED) ? other : own, arguments.get(SAVED) ? own : other, arguments);
                });
            }),
            Command.named("compare-options")
                    .with(QueryParams.IGNORE_CASE, IGNORE_SPACE, STACKED)
                    .asksWhenBare()
                    .availableWhen(Comparing::isOn)
                    .suggesting(session -> session.workspace()
                            .comparison()
                            .map(Comparison::likeness)
                            .map(likeness -> Arguments.NONE
                                    .with(QueryParams.IGNORE_CASE, likeness.ignoreCase())
                                    .with(IGNORE_SPACE, likeness.blanks().name().toLowerCase(Locale.ROOT)))
                            .orElse(Arguments.NONE))
                    .does((session, arguments) -> start(
                            session,
                            current(session).document(true),
                            current(session).document(false),
                            arguments)),
            stepping("next-difference", true),
            stepping("previous-difference", false),
            Command.named("copy-difference")
                    .with(TOWARD)
                    .availableWhen(Comparing::isOn)
                    .does(Comparing::copy),
            Command.named("end-compare")
                    .availableWhen(session -> session.workspace().comparison().isPresent())
                    .does((session, arguments) -> {
                        session.workspace().setComparison(null);
                        session.run("close-other-panes");
                    }),
            Command.named("diff").with(WHAT).with(CONTEXT).does(Comparing::diff),
            Command.named("next-mismatch")
                    .with(QueryParams.IGNORE_CASE, IGNORE_SPACE, IN_LINE)
                    .does((session, arguments) ->
                            Mismatching.next(session, likeness(arguments), arguments.get(IN_LINE))));

    private Comparing() {}

    private static boolean isOn(Session session) {
        return session.workspace()
                .comparison()
                .filter(comparison -> comparison.has(session.document()))
                .isPresent();
    }

    private static Likeness likeness(Arguments arguments) {
        return new Likeness(arguments.get(QueryParams.IGNORE_CASE), arguments.get(IGNORE_SPACE));
    }

    /** What the active document is to be compared with. It need not be open. */
    private static Optional<Document> other(Session session, Arguments arguments) {
        Document own = session.document();
        List<Document> documents = session.workspace().documents();
        Optional<Path> file = arguments.find(WITH);
        if (arguments.get(SAVED)
                || file.flatMap(session.workspace()::documentOn).equals(Optional.of(own))) {
            Document saved = read(
                    session,
                    own.path().orElseThrow(() -> SAID.failure("reload.no-file", own.name())),
                    SAID.get("compare.saved", own.name()),
                    false);
            saved.set(Document.Flag.READ_ONLY, true);
            return Optional.of(saved);
        }
        if (file.isPresent()) {
            return session.workspace()
                    .documentOn(file.get())
                    .or(() -> Optional.of(
                            read(session, file.get(), String.valueOf(file.get().getFileName()), true)));
        }
        if (arguments.has(TAB)) {
            return Optional.of(documents.stream()
                    .skip(arguments.get(TAB) - 1)
                    .findFirst()
                    .filter(document -> document != own)
                    .orElseThrow(() -> SAID.failure("compare.no-tab", arguments.get(TAB))));
        }
        List<Palette.Entry> entries = new ArrayList<>();
        documents.stream()
                .filter(document -> document != own)
                .forEach(document -> entries.add(new Palette.Entry(
                        "" + (documents.indexOf(document) + 1),
                        Escapes.visible(document.name()),
                        "",
                        Escapes.visible(document.path().map(Path::toString).orElse(" ")),
                        "")));
        entries.add(new Palette.Entry("file", SAID.get("compare.a-file"), "", " ", ""));
        return (entries.size() == 1
                        ? Optional.of("file")
                        : Palette.pick(session.dialogue(), SAID.get("compare.title", own.name()), entries))
                .flatMap(chosen -> chosen.equals("file")
                        ? Opening.choose(session, SAID.get("compare.title", own.name()), false, Opening.folder(session))
                                .stream()
                                .findFirst()
                                .map(path -> arguments.with(WITH, path))
                        : Optional.of(arguments.with(TAB, chosen)))
                .flatMap(chosen -> other(session, chosen));
    }

    private static Document read(Session session, Path file, String name, boolean filed) {
        Secrets.Decoded read = Secrets.read(session, new Reading(null, null, Reading.SOUGHT_AT_ONCE), file);
        Origin origin = read.origin();
        Document document = new Document(name, filed && origin.stamp() != null ? file.toAbsolutePath() : null, origin);
        document.set(Document.Flag.UNFILED, false);
        document.setSecret(read.secret());
        return document;
    }

    private static void start(Session session, Document left, Document right, Arguments arguments) {
        if (left.isHex() || right.isHex()) {
            throw SAID.failure("hex.no-lines");
        }
        Workspace workspace = session.workspace();
        workspace.setComparison(new Comparison(left, right, likeness(arguments)));
        session.run("close-other-panes");
        Pane first = workspace.activePane();
        workspace.show(left);
        workspace.split(!arguments.get(STACKED));
        workspace.show(right);
        List<Hunk> hunks = current(session).hunks();
        if (hunks.isEmpty()) {
            session.dialogue().report("0", SAID.get("compare.same"));
            return;
        }
        first.view().select(Range.caret(hunks.get(0).left().from()));
        go(session, 0);
        session.dialogue()
                .report(
                        "" + hunks.size(),
                        SAID.get(
                                "compare.started",
                                SAID.count("differences", hunks.size()),
                                session.setup().keymap().labelFor("next-difference")));
    }

    /** The comparison that the active document is in, brought up to date. */
    private static Comparison current(Session session) {
        Comparison comparison = session.workspace()
                .comparison()
                .filter(one -> one.has(session.document()))
                .orElseThrow(() -> SAID.failure("compare.none"));
        if (comparison.isStale()) {
            comparison.update(session.dialogue().work(SAID.get("compare.working"), comparison.job()));
        }
        return comparison;
    }

    private static DiffSide side(Session session) {
        Comparison comparison = current(session);
        return comparison.side(comparison.document(true) == session.document());
    }

    /** Puts the caret on a difference, with some lines above it in sight. */
    private static void go(Session session, int index) {
        DiffSide side = side(session);
        View view = session.view();
        view.setDiffSide(side);
        Geometry geometry = session.geometry();
        long offset = side.own(index).from();
        Viewport viewport = view.viewport(geometry);
        view.selectQuietly(Selection.caret(offset));
        if (offset <= viewport.top()
                || offset
                        >= geometry.lineAway(
                                viewport.top(),
                                viewport.rows() * 2L / 3 - side.fillersBetween(viewport.top(), offset))) {
            long top = geometry.lineAway(offset, -viewport.rows() / 4);
            viewport.scrollTo(
                    geometry,
                    index > 0 && side.fillers(index - 1) > 0
                            ? Math.max(top, side.own(index - 1).to())
                            : top);
        }
    }

    private static Command stepping(String name, boolean forward) {
        return Command.named(name).jumps().availableWhen(Comparing::isOn).does((session, arguments) -> {
            DiffSide side = side(session);
            long line = session.geometry()
                    .lineStart(session.view().selection().primary().head());
            int count = side.hunks().size();
            if (count == 0) {
                session.dialogue().remark(SAID.get("compare.same"));
                return;
            }
            int index = Math.floorMod(forward ? side.floor(line) + 1 : side.floor(line - 1), count);
            go(session, index);
            session.dialogue()
                    .remark(SAID.get("compare.position", Messages.number(index + 1L), Messages.number(count)));
        });
    }

    private static void copy(Session session, Arguments arguments) {
        Comparison comparison = current(session);
        DiffSide side = side(session);
        long caret = session.view().selection().primary().head();
        int index = side.floor(caret);
        if (index < 0
                || session.geometry().lineStart(caret)
                        > Math.max(side.own(index).from(), side.own(index).to() - 1)) {
            throw SAID.failure("compare.not-here");
        }
        // Beside a version that cannot be edited, such as the one on disk, there is only one way to copy.
        boolean here = arguments.has(TOWARD)
                ? arguments.get(TOWARD) == Toward.HERE
                : comparison.document(!side.onLeft()).is(Document.Flag.READ_ONLY);
        boolean toLeft = side.onLeft() == here;
        Hunk.Side source = side.hunks().get(index).side(!toLeft);
        Hunk.Side target = side.hunks().get(index).side(toLeft);
        Selection place = Selection.caret(target.from());
        Document giver = comparison.document(!toLeft);
        Document taker = comparison.document(toLeft);
        Text text = Handover.into(session, taker, giver.text().slice(source.from(), source.to()), Provenance.of(giver));
        taker.apply(Change.of(target.from(), target.to(), text), place, place);
    }

    private static void diff(Session session, Arguments arguments) {
        Document own = session.document();
        other(session, arguments).ifPresent(other -> {
            boolean saved = arguments.get(SAVED);
            // patch works on bytes, so a script is given the files' own, unless their lines do not end with the byte
            // LF.
            boolean raw = !session.dialogue().isInteractive()
                    && own.format().encoding().unit() == 1
                    && other.format().encoding().unit() == 1;
            Text left = textOf(session, saved ? other : own, raw);
            Text right = textOf(session, saved ? own : other, raw);
            String name = session.dialogue().isInteractive()
                    ? own.name()
                    : own.path().map(Path::toString).orElse(own.name());
            String otherName = saved ? name : arguments.written().getOrDefault("with", other.name());
            Rewriting.result(
                    session,
                    own.name() + ".diff",
                    Provenance.plain(own.isConfidential() || other.isConfidential()),
                    (out, progress) -> new UnifiedDiff(
                                    left, right, arguments.get(CONTEXT).intValue())
                            .write(
                                    Differ.compare(left, right, likeness(arguments), progress),
                                    name,
                                    otherName,
                                    progress,
                                    out));
        });
    }

    private static Text textOf(Session session, Document document, boolean raw) {
        FileFormat format = document.format();
        return !raw
                ? Handover.plain(session, document, document.text())
                : format.isDirect()
                        ? Text.of(Arrays.copyOf(format.encoding().mark(), format.markLength()))
                                .concat(document.text())
                        : session.setup()
                                .storage()
                                .hold(
                                        format.encode(document.text(), document.name()),
                                        session.dialogue().progress());
    }
}

package stet.commands.compare;

import static stet.commands.compare.CompareFeature.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.commands.file.OpenCommands;
import stet.commands.search.QueryParams;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.store.DocumentStore;
import stet.core.store.ReadOptions;
import stet.core.view.DiffSide;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;
import stet.text.column.Escapes;
import stet.text.diff.DiffOptions;
import stet.text.diff.Differ;
import stet.text.diff.Hunk;
import stet.text.diff.UnifiedDiff;
import stet.text.encoding.FileFormat;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that set two documents side by side, go through their differences, and write them as a patch. */
public final class CompareCommands {
    private enum Toward {
        OTHER,
        HERE
    }

    private static final Param<Path> WITH = Param.path("with").optional();
    private static final Param<Long> TAB =
            Param.number("tab", 1, Integer.MAX_VALUE).optional();
    private static final Param<Boolean> SAVED = Param.flag("saved", false);
    private static final Param<DiffOptions.Blanks> IGNORE_SPACE = Param.choice("ignore-space", DiffOptions.Blanks.NONE);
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
                    .availableWhen(CompareCommands::isOn)
                    .suggesting(session -> Comparison.of(session)
                            .map(Comparison::diffOptions)
                            .map(diffOptions -> Arguments.NONE
                                    .with(QueryParams.IGNORE_CASE, diffOptions.ignoreCase())
                                    .with(
                                            IGNORE_SPACE,
                                            diffOptions.blanks().name().toLowerCase(Locale.ROOT)))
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
                    .availableWhen(CompareCommands::isOn)
                    .does(CompareCommands::copy),
            Command.named("end-compare")
                    .availableWhen(session -> Comparison.of(session).isPresent())
                    .does((session, arguments) -> {
                        Comparison.of(session).ifPresent(Comparison::abandon);
                        session.run("close-other-panes");
                    }),
            Command.named("diff").with(WHAT).with(CONTEXT).does(CompareCommands::diff),
            Command.named("next-mismatch")
                    .with(QueryParams.IGNORE_CASE, IGNORE_SPACE, IN_LINE)
                    .does((session, arguments) ->
                            MismatchSearch.next(session, diffOptions(arguments), arguments.get(IN_LINE))));

    private CompareCommands() {}

    private static boolean isOn(Session session) {
        return Comparison.of(session)
                .filter(comparison -> comparison.has(session.document()))
                .isPresent();
    }

    private static DiffOptions diffOptions(Arguments arguments) {
        return new DiffOptions(arguments.get(QueryParams.IGNORE_CASE), arguments.get(IGNORE_SPACE));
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
                    own.path().orElseThrow(() -> MESSAGES.failure("reload.no-file", own.name())),
                    MESSAGES.get("compare.saved", own.name()),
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
                    .orElseThrow(() -> MESSAGES.failure("compare.no-tab", arguments.get(TAB))));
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
        entries.add(new Palette.Entry("file", MESSAGES.get("compare.a-file"), "", " ", ""));
        return (entries.size() == 1
                        ? Optional.of("file")
                        : Palette.pick(session.dialogue(), MESSAGES.get("compare.title", own.name()), entries))
                .flatMap(chosen -> chosen.equals("file")
                        ? OpenCommands.choose(
                                        session,
                                        MESSAGES.get("compare.title", own.name()),
                                        false,
                                        OpenCommands.folder(session))
                                .stream()
                                .findFirst()
                                .map(path -> arguments.with(WITH, path))
                        : Optional.of(arguments.with(TAB, chosen)))
                .flatMap(chosen -> other(session, chosen));
    }

    private static Document read(Session session, Path file, String name, boolean filed) {
        DocumentStore store = new DocumentStore(session);
        ReadOptions.Raw raw = store.read(file, new ReadOptions(null, null, ReadOptions.SOUGHT_AT_ONCE));
        Document document = store.documentOf(raw, name, filed && raw.stamp() != null ? file.toAbsolutePath() : null);
        document.set(Document.Flag.UNFILED, false);
        return document;
    }

    private static void start(Session session, Document left, Document right, Arguments arguments) {
        if (left.holdsBytes() || right.holdsBytes()) {
            throw MESSAGES.failure("hex.no-lines");
        }
        Workspace workspace = session.workspace();
        Comparison.start(session, left, right, diffOptions(arguments));
        session.run("close-other-panes");
        Pane first = workspace.activePane();
        workspace.show(left);
        workspace.split(!arguments.get(STACKED));
        workspace.show(right);
        List<Hunk> hunks = current(session).hunks();
        if (hunks.isEmpty()) {
            session.dialogue().report("0", MESSAGES.get("compare.same"));
            return;
        }
        first.view().select(Range.caret(hunks.get(0).left().from()));
        go(session, 0);
        session.dialogue()
                .report(
                        "" + hunks.size(),
                        MESSAGES.get(
                                "compare.started",
                                MESSAGES.count("differences", hunks.size()),
                                session.setup().keymap().labelFor("next-difference")));
    }

    /** The comparison that the active document is in, brought up to date. */
    private static Comparison current(Session session) {
        Comparison comparison = Comparison.of(session)
                .filter(one -> one.has(session.document()))
                .orElseThrow(() -> MESSAGES.failure("compare.none"));
        session.derivedStates().await(comparison, MESSAGES.get("compare.working"));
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
        return Command.named(name).jumps().availableWhen(CompareCommands::isOn).does((session, arguments) -> {
            DiffSide side = side(session);
            long line = session.geometry()
                    .lineStart(session.view().selection().primary().head());
            int count = side.hunks().size();
            if (count == 0) {
                session.dialogue().remark(MESSAGES.get("compare.same"));
                return;
            }
            int index = Math.floorMod(forward ? side.floor(line) + 1 : side.floor(line - 1), count);
            go(session, index);
            session.dialogue()
                    .remark(MESSAGES.get("compare.position", Messages.number(index + 1L), Messages.number(count)));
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
            throw MESSAGES.failure("compare.not-here");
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
        Text text =
                TextTransfer.into(session, taker, giver.text().slice(source.from(), source.to()), Provenance.of(giver));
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
            StreamEdits.result(
                    session,
                    own.name() + ".diff",
                    Provenance.plain(own.isConfidential() || other.isConfidential()),
                    (out, progress) -> new UnifiedDiff(
                                    left, right, arguments.get(CONTEXT).intValue())
                            .write(
                                    Differ.compare(left, right, diffOptions(arguments), progress),
                                    name,
                                    otherName,
                                    progress,
                                    out));
        });
    }

    private static Text textOf(Session session, Document document, boolean raw) {
        FileFormat format = document.format();
        return !raw
                ? TextTransfer.plain(session, document, document.text())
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

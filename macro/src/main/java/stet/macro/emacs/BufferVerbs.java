package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.commands.layout.TabCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.param.Address;
import stet.core.param.NearestName;
import stet.core.view.Geometry;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyInput;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.VerbCall;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands for buffers, which are Stet's documents, and for their modes. An invisible buffer is one that is skipped. */
final class BufferVerbs {
    private static final List<String> COLOURS =
            List.of("black red green yellow blue magenta cyan white gray grey lred lgreen lyellow lblue lmagenta lcyan"
                    .split(" ", -1));

    private BufferVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("select-buffer", call -> {
            String name = name(call);
            Workspace workspace = call.emacs.session.workspace();
            Document document = name.isEmpty()
                    ? workspace.byVisit().get(Math.min(1, workspace.documents().size() - 1))
                    : made(call.emacs, name);
            document.set(TabCommands.SKIPPED, call.isCounted() || document.is(TabCommands.SKIPPED));
            workspace.noteVisit();
            call.emacs.enter(document);
        });
        verbs.put("next-buffer", call -> {
            Document active = call.emacs.session.document();
            List<Document> all = call.emacs.session.workspace().documents().stream()
                    .filter(document -> document == active || !document.is(TabCommands.SKIPPED))
                    .toList();
            if (call.count() < 1) {
                throw call.badCount();
            }
            call.emacs.enter(all.get((int) ((all.indexOf(active) + call.count()) % all.size())));
        });
        verbs.put("name-buffer", call -> {
            Document whole = call.emacs.session.document().whole();
            String name = call.text("buffer");
            while (name.isEmpty()
                    || call.emacs
                            .documentNamed(name)
                            .filter(other -> other.whole() != whole)
                            .isPresent()) {
                if (!call.asks()) {
                    throw MESSAGES.failure("files.exists", name);
                }
                name = call.text("other-name");
            }
            whole.setName(name);
        });
        verbs.put("delete-buffer", BufferVerbs::delete);
        verbs.put(
                "unmark-buffer", call -> call.emacs.settled().document().whole().unmark());
        verbs.put("pop-buffer", call -> {
            Document document = existing(call.emacs, name(call));
            document.set(TabCommands.SKIPPED, call.isCounted() || document.is(TabCommands.SKIPPED));
            pop(call.emacs, document);
        });
        verbs.put("list-buffers", BufferVerbs::list);
        verbs.put("narrow-to-region", call -> {
            Range region = call.emacs.region();
            call.emacs.settled().view().select(region);
            call.emacs.stet("narrow");
            call.emacs.moveTo(0);
        });
        verbs.put("widen-from-region", call -> {
            if (call.emacs.session.document().whole() == call.emacs.session.document()) {
                throw MESSAGES.failure("emacs.not-narrowed");
            }
            call.emacs.stet("widen");
            call.emacs.beyond = false;
        });
        verbs.put("add-mode", call -> mode(call).ifPresent(mode -> mode.set(call.emacs, true)));
        verbs.put("delete-mode", call -> mode(call).ifPresent(mode -> mode.set(call.emacs, false)));
        verbs.put(
                "add-global-mode",
                call -> mode(call)
                        .ifPresent(mode ->
                                call.emacs.variables.put("gmode", call.emacs.variables.number("gmode") | mode.bit())));
        verbs.put(
                "delete-global-mode",
                call -> mode(call)
                        .ifPresent(mode ->
                                call.emacs.variables.put("gmode", call.emacs.variables.number("gmode") & ~mode.bit())));
    }

    static String name(VerbCall call) {
        return call.oneOf(
                "buffer",
                () -> call.emacs.session.workspace().documents().stream()
                        .map(document -> document.whole().name())
                        .distinct()
                        .toList());
    }

    static Document existing(Emacs emacs, String name) {
        return emacs.documentNamed(name).orElseThrow(() -> MESSAGES.failure("emacs.no-buffer", name));
    }

    /** Finds the buffer of a name, or creates it without showing it. */
    private static Document made(Emacs emacs, String name) {
        return emacs.documentNamed(name).orElseGet(() -> {
            Document document = new Document(name, null, Origin.of(Text.EMPTY));
            emacs.within(
                    emacs.session.document(), () -> emacs.session.workspace().addBeside(document));
            return document;
        });
    }

    /** Puts text in a scratch buffer, which does not count as modified. */
    static Document fill(Emacs emacs, String name, Text text) {
        Document document = made(emacs, name).whole();
        if (document.path().isPresent()) {
            throw MESSAGES.failure("files.exists", name);
        }
        document.set(Document.Flag.READ_ONLY, false);
        emacs.within(document, () -> {
            emacs.edits.replace(0, emacs.edits.length(), text);
            emacs.moveTo(0);
        });
        document.unmark();
        return document;
    }

    /** Shows a listing in the way that {@code $popflag} asks for. In batch mode it only fills the buffer. */
    static void show(Emacs emacs, String name, Stream<String> lines) {
        Document document = fill(
                emacs,
                name,
                Text.of(lines.map(line -> line.stripTrailing() + "\n").collect(Collectors.joining())));
        document.set(TabCommands.SKIPPED, true);
        if (emacs.variables.flag("popflag")) {
            pop(emacs, document);
        } else if (emacs.isInteractive()) {
            Pane active = emacs.session.workspace().activePane();
            beside(emacs, document);
            emacs.settled().workspace().activate(active);
        }
    }

    /** Turns to a document in another window, which is split off if there is none. */
    static void beside(Emacs emacs, Document document) {
        Workspace workspace = emacs.settled().workspace();
        if (workspace.tiles().panes().size() == 1 && emacs.isInteractive()) {
            WindowVerbs.split(emacs, true);
        } else if (emacs.session.document() != document) {
            emacs.stet("next-pane");
        }
        emacs.enter(document);
    }

    static void pop(Emacs emacs, Document document) {
        if (!emacs.isInteractive()) {
            return;
        }
        emacs.within(document, () -> {
            Session session = emacs.session;
            session.workspace().window().setZoomed(true);
            session.view().select(Range.caret(0));
            try {
                KeyInput.Stroke stroke;
                while (true) {
                    Geometry geometry = session.geometry();
                    boolean more =
                            geometry.pastLine(session.view().viewport(geometry).bottom(geometry))
                                    < document.text().length();
                    stroke = emacs.strokes.next(MESSAGES.get(more ? "emacs.more" : "emacs.last-page"));
                    if (!more || !stroke.name().equals(" ")) {
                        break;
                    }
                    WindowVerbs.page(emacs, 1, false);
                }
                if (!stroke.name().equals(" ")) {
                    emacs.strokes.putBack(stroke);
                }
            } finally {
                session.workspace().window().setZoomed(false);
            }
        });
    }

    private static void delete(VerbCall call) {
        Emacs emacs = call.emacs;
        Optional<Document> named = emacs.documentNamed(name(call)).map(Document::whole);
        named.ifPresent(document -> {
            if (emacs.settled().workspace().panes().stream()
                    .anyMatch(pane -> pane.view().document().whole() == document)) {
                throw MESSAGES.failure("emacs.displayed", document.name());
            }
            if (document.isModified()
                    && !document.is(TabCommands.SKIPPED)
                    && !emacs.line.confirm(MESSAGES.get("emacs.discard", document.name()))) {
                throw KeyInput.aborted();
            }
            emacs.within(document, () -> emacs.stet("close unsaved=discard"));
        });
    }

    private static String letters(long bits) {
        return Stream.of(Mode.values())
                .map(mode -> (bits & mode.bit()) == 0 ? "." : "" + mode.letter())
                .collect(Collectors.joining());
    }

    private static void list(VerbCall call) {
        Emacs emacs = call.emacs;
        List<Document> all = emacs.settled().workspace().documents();
        Stream<String> rows = all.stream()
                .filter(document ->
                        document.whole() == document && (call.isCounted() || !document.is(TabCommands.SKIPPED)))
                .map(document -> String.format(
                        Locale.ROOT,
                        "@%s%s %s %12d %-16s %s",
                        document.isModified() ? "*" : " ",
                        all.stream().anyMatch(part -> part != document && part.whole() == document) ? "<" : " ",
                        letters(Mode.bitsOf(emacs, document)),
                        document.text().length(),
                        document.name(),
                        document.path().map(Address::shown).orElse("")));
        show(
                emacs,
                "[Buffers]",
                Stream.concat(
                        Stream.of(
                                String.format(
                                        Locale.ROOT,
                                        "    %-" + Mode.values().length + "s %12s %-16s %s",
                                        MESSAGES.get("heading.modes"),
                                        MESSAGES.get("heading.size"),
                                        MESSAGES.get("heading.name"),
                                        MESSAGES.get("heading.file")),
                                "    " + letters(emacs.variables.number("gmode")) + " "
                                        + MESSAGES.get("emacs.global-modes")),
                        rows)
                        .toList()
                        .stream());
    }

    /**
     * Reads a mode's name. A colour's name is accepted so that start-up files run, but has no effect, since Stet's own
     * scheme sets the colours.
     */
    private static Optional<Mode> mode(VerbCall call) {
        List<String> names = Stream.of(Mode.values())
                .map(mode -> mode.name().toLowerCase(Locale.ROOT))
                .toList();
        String name = call.oneOf("mode", () -> names).toLowerCase(Locale.ROOT);
        if (!names.contains(name) && !COLOURS.contains(name)) {
            throw MESSAGES.failure("emacs.unknown-mode", name, NearestName.hint(name, names));
        }
        return names.contains(name) ? Optional.of(Mode.valueOf(name.toUpperCase(Locale.ROOT))) : Optional.empty();
    }
}

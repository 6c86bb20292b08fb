package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.CommandCall;
import stet.core.param.NearestName;
import stet.core.settings.InterfaceSetting;
import stet.core.view.View;
import stet.core.workspace.Workspace;
import stet.macro.play.Halt;
import stet.macro.play.MacroEditBuffer;
import stet.macro.play.Playback;
import stet.text.rope.Range;

/** The state that MicroEMACS has and Stet does not, and the running of one command by its name. */
public final class Emacs {
    /**
     * The kind of the last command, where the next continues it: kills join up, moves by lines keep their column, and a
     * yank can be replaced.
     */
    public enum Streak {
        NONE,
        KILL,
        LINES,
        YANK
    }

    public interface Verb {
        void run(VerbCall call);
    }

    public final Session session;
    public final MacroEditBuffer edits;
    public final Map<String, Verb> verbs;
    public final Map<String, Routine> procedures = new TreeMap<>();
    public final Variables variables = new Variables(this);
    public final Functions functions = new Functions(this);
    public final Bindings bindings = new Bindings();
    public final KeyInput strokes = new KeyInput(this);
    public final MessageLine line = new MessageLine(this);
    public final KillRing kills = new KillRing();
    public final Patterns patterns = new Patterns(this);
    private final Map<Document, Buffer> buffers = new HashMap<>();

    public Streak last = Streak.NONE;
    public Streak now = Streak.NONE;

    /** Whether the point is on the empty line that MicroEMACS has after a last line with no line end. */
    public boolean beyond;

    /** Whether a start-up file is running. */
    public boolean starting;

    private int depth;
    private int ticks;

    public Emacs(Session session, Map<String, Verb> verbs) {
        this.session = session;
        this.edits = MacroEditBuffer.of(session);
        this.verbs = verbs;
    }

    /** The session, after the buffered edits have been applied to its documents. */
    public Session settled() {
        edits.settle();
        return session;
    }

    /** Runs one of Stet's command lines. */
    public void stet(String commandLine) {
        settled().run(commandLine);
    }

    public void stet(CommandCall call) {
        settled().run(call);
    }

    public boolean isInteractive() {
        return session.dialogue().isInteractive();
    }

    public boolean isPk() {
        return session.generalSettings().get(InterfaceSetting.KEYMAP).equals("uemacs");
    }

    /** Checks now and then whether the user has cancelled. Every loop calls it. */
    public void tick() {
        if (++ticks % 64 == 0) {
            session.dialogue().progress().check();
        }
    }

    public long point() {
        return edits.point();
    }

    public void moveTo(long offset) {
        beyond = false;
        edits.moveTo(offset);
    }

    /**
     * If the point is {@link #beyond} the last line, adds the line end that makes that line real. Called before text is
     * inserted.
     */
    public void leaveBeyond() {
        if (beyond) {
            edits.insert("\n");
            beyond = false;
        }
    }

    public void insert(String text) {
        leaveBeyond();
        edits.insert(text);
    }

    public Buffer buffer() {
        return bufferOf(session.document());
    }

    public Buffer bufferOf(Document document) {
        Buffer known = buffers.get(document);
        if (known == null) {
            buffers.keySet().retainAll(session.workspace().documents());
            known = new Buffer(document, document.whole() == document ? null : bufferOf(document.whole()));
            buffers.put(document, known);
        }
        return known;
    }

    /** Applies the global modes and runs the read hook for documents that MicroEMACS has not seen before. */
    public void adopt() {
        for (Document document : settled().workspace().documents()) {
            if (document.whole() == document && bufferOf(document).meet()) {
                within(document, () -> {
                    for (Mode mode : Mode.values()) {
                        if ((variables.number("gmode") & mode.bit()) != 0 && mode != Mode.CRYPT) {
                            mode.set(this, true);
                        }
                    }
                    if (document.path().isPresent()) {
                        hook("readhook");
                    }
                });
            }
        }
    }

    /** Does something in another document, and comes back. */
    public void within(Document document, Runnable action) {
        Document active = settled().document();
        show(document);
        try {
            action.run();
        } finally {
            if (settled().workspace().documents().contains(active)) {
                session.workspace().show(active);
            }
        }
    }

    /**
     * Shows a document. In MicroEMACS a hidden buffer has a single point, so the point of the buffer that is left is
     * copied to every pane where it is hidden.
     */
    private void show(Document document) {
        Workspace workspace = settled().workspace();
        View left = workspace.view();
        workspace.panes().stream()
                .filter(pane -> pane.view().document() != left.document())
                .flatMap(pane -> pane.viewOf(left.document()).stream())
                .forEach(view -> view.select(left.selection()));
        Optional<View> known = workspace.activePane().viewOf(document).isPresent()
                ? Optional.empty()
                : workspace.panes().stream()
                        .flatMap(pane -> pane.viewOf(document).stream())
                        .findFirst();
        workspace.show(document);
        known.ifPresent(view -> workspace.view().select(view.selection()));
    }

    /** Shows a document, between the hooks for leaving and entering. */
    public void enter(Document document) {
        if (document != session.document()) {
            hook("exbhook");
            show(document);
            beyond = false;
            adopt();
            hook("bufhook");
        }
    }

    public Optional<Document> documentNamed(String name) {
        // A narrowed document is listed after the whole one, and is the one that the name means.
        return session.workspace().documents().stream()
                .filter(document -> document.whole().name().equals(name))
                .reduce((first, later) -> later.whole() == first ? later : first);
    }

    public void hook(String variable) {
        String name = variables.text(variable);
        if (!name.equals("nop")) {
            Streak before = now;
            execute(name, new VerbCall(this, false, 1, List.of(), false));
            now = before;
        }
    }

    public static String bare(String name) {
        return name.startsWith("[") && name.endsWith("]") ? name.substring(1, name.length() - 1) : name;
    }

    /** Fails unless a command, a procedure or one of Stet's commands has a name. */
    public String known(String name) {
        if (!verbs.containsKey(name)
                && !procedures.containsKey(bare(name))
                && session.setup().registry().commands().stream()
                        .noneMatch(command -> command.name().equals(name.split(" ", -1)[0]))) {
            throw MESSAGES.failure("emacs.unknown-command", name, NearestName.hint(name, verbs.keySet()));
        }
        return name;
    }

    /** Runs a command, a procedure, or else a command line of Stet's. */
    public void execute(String name, VerbCall call) {
        Verb verb = verbs.get(name);
        last = now;
        now = Streak.NONE;
        if (verb != null) {
            if (!edits.isPlainCaret()) {
                takeSelection();
            }
            verb.run(call);
        } else if (procedures.containsKey(bare(name))) {
            call.repeat(() -> procedure(bare(name)).run(this));
        } else {
            String commandLine = known(name);
            call.repeat(() -> stet(commandLine));
        }
    }

    public Routine procedure(String name) {
        return Optional.ofNullable(procedures.get(bare(name)))
                .orElseThrow(
                        () -> MESSAGES.failure("macro.unknown", name, NearestName.hint(name, procedures.keySet())));
    }

    /** What was selected with Shift or the mouse becomes the region. */
    private void takeSelection() {
        Range range = settled().view().selection().primary();
        if (!range.isEmpty()) {
            setMark(0, range.anchor());
        }
        moveTo(range.head());
    }

    public void setMark(int number, long offset) {
        edits.watchersMoved();
        buffer().marks[number] = offset;
    }

    public long mark(int number) {
        edits.text();
        long mark = buffer().marks[number];
        if (mark < 0) {
            throw MESSAGES.failure("emacs.no-mark", number);
        }
        return mark;
    }

    public Range region() {
        return new Range(mark(0), point());
    }

    /** Runs something that can recurse, such as a procedure or a hook, and halts the macro past the depth limit. */
    public <T> T nested(Supplier<T> inner) {
        if (depth == Playback.DEEPEST * 2) {
            throw new Halt(MESSAGES.failure("macro.too-deep", depth));
        }
        depth++;
        try {
            return inner.get();
        } finally {
            depth--;
        }
    }

    public boolean isWordCharacter(int code) {
        String own = variables.text("wchars");
        return code >= 0 && (own.isEmpty() ? Character.isLetterOrDigit(code) || code == '_' : own.indexOf(code) >= 0);
    }
}

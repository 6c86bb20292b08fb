package stet.macro.emacs.core;

import static java.util.Objects.requireNonNull;
import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stet.core.param.NearestName;
import stet.macro.play.MacroEditBuffer;

/** The user's variables and the environment's. Most of the latter only hold a value; {@link LiveVariables} has the rest. */
public final class Variables {
    private static final int SIGNIFICANT = 11;
    private static final Map<String, String> ALIASES = Map.of(
            "bufname",
            "cbufname",
            "fname",
            "cfname",
            "cwin",
            "cwline",
            "pagen",
            "pagelen",
            "progrname",
            "progname",
            "tab",
            "hardtab");
    private static final String DEFAULTS =
            "acount=256 asave=256 bufhook=nop cmdhook=nop debug=FALSE deskcolor=BLACK diagflag=FALSE discmd=TRUE disinp=TRUE disphigh=FALSE exbhook=nop fillcol=72 flicker=FALSE fmtlead= gflags=1 gmode=0 hilight=255 hjump=1 hscroll=TRUE jump=1 lastkey=0 lterm= mmove=1 modeflag=TRUE msflag=TRUE oldcrypt=FALSE orgcol=0 orgrow=0 overlap=2 palette= popflag=TRUE posflag=FALSE readhook=nop replace= rval=0 scroll=TRUE search= searchpnt=0 softtab=0 sres=NORMAL ssave=TRUE sscroll=FALSE sterm=^[ target=0 timeflag=FALSE tpause=1000 wchars= wraphook=wrap-word writehook=nop xpos=0 yankflag=FALSE ypos=0";

    private final Emacs emacs;
    private final Map<String, String> users = new HashMap<>();
    private final Map<String, String> held = new HashMap<>();
    private boolean status = true;
    private boolean statusGiven;
    private boolean debugging;

    Variables(Emacs emacs) {
        this.emacs = emacs;
        for (String pair : DEFAULTS.split(" ", -1)) {
            held.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        held.put("paralead", " \t");
        held.put("seed", "" + System.nanoTime() % Integer.MAX_VALUE);
    }

    /** The names of the environment variables and then of the user's, each with its {@code $} or {@code %}. */
    public List<String> names() {
        return Stream.concat(
                        Stream.of(held.keySet(), LiveVariables.ALL.keySet(), Set.of("status"))
                                .flatMap(Set::stream)
                                .map(name -> "$" + name),
                        users.keySet().stream())
                .sorted()
                .toList();
    }

    /** The value of a plain environment variable, named without its {@code $}. */
    public String text(String name) {
        return requireNonNull(held.get(name), name);
    }

    public long number(String name) {
        return Functions.number(text(name));
    }

    public boolean flag(String name) {
        return Functions.isTrue(text(name));
    }

    public void put(String name, Object value) {
        held.put(name, value.toString());
    }

    private static String significant(String name) {
        return name.length() > SIGNIFICANT ? name.substring(0, SIGNIFICANT) : name;
    }

    private String environmental(String variable) {
        String name = variable.substring(Math.min(1, variable.length()));
        name = ALIASES.getOrDefault(name, name);
        if (!variable.startsWith("$") || !(held.containsKey(name) || LiveVariables.ALL.containsKey(name))) {
            throw MESSAGES.failure("emacs.unknown-variable", variable, NearestName.hint(variable, names()));
        }
        return name;
    }

    public String get(String variable) {
        if (variable.startsWith("%")) {
            return users.getOrDefault(significant(variable), "ERROR");
        }
        if (variable.equals("$status")) {
            return Functions.truth(status);
        }
        String name = environmental(variable);
        LiveVariables.Live live = LiveVariables.ALL.get(name);
        return live == null ? text(name) : live.reader().apply(emacs).toString();
    }

    public void set(String variable, String value) {
        if (variable.startsWith("%")) {
            users.put(significant(variable), value);
        } else if (variable.equals("$status")) {
            status = Functions.isTrue(value);
            statusGiven = true;
        } else {
            String name = environmental(variable);
            LiveVariables.Live live = LiveVariables.ALL.get(name);
            if (live != null) {
                live.writer().accept(emacs, value);
            } else {
                held.put(name, name.endsWith("hook") ? Emacs.bare(value) : value);
                debugging = flag("debug");
                // So that the next move up or down aims for this column.
                emacs.now = name.equals("target") ? Emacs.Streak.LINES : emacs.now;
            }
        }
        if (debugging && !variable.equals("$debug")) {
            trace(variable + " = " + value);
        }
    }

    void beginCommand() {
        statusGiven = false;
    }

    /**
     * Sets {@code $status} after a command. If a procedure has set it to false itself, that value is kept for its
     * caller.
     */
    void endCommand(boolean succeeded) {
        status = succeeded && (status || !statusGiven);
    }

    /** Under $debug, shows a step and waits for a key. Esc ends the debugging. */
    void trace(String step) {
        if (debugging && !emacs.isInteractive()) {
            emacs.session.dialogue().report(step.strip());
        } else if (debugging
                && emacs.strokes
                        .nextUnlessAborted(MESSAGES.get("emacs.debug", step.strip()))
                        .name()
                        .equals("^[")) {
            set("$debug", "FALSE");
        }
    }

    /** The rest of the line at a buffer's point, which then moves to the next. */
    String nextLineOf(String buffer) {
        String[] read = {"ERROR"};
        emacs.documentNamed(buffer)
                .ifPresent(document -> emacs.within(document, () -> {
                    MacroEditBuffer edits = emacs.edits;
                    if (edits.point() < edits.length()) {
                        long end = edits.lineEnd(edits.point());
                        read[0] = edits.string(edits.point(), end);
                        edits.moveTo(edits.after(end));
                    }
                }));
        return read[0];
    }
}

package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.macro.play.Halt;
import stet.macro.play.SourceFailure;
import stet.macro.play.SourcePlace;
import stet.text.message.Failure;

/** A macro in MicroEMACS's language, with its jumps worked out. */
public final class Routine {
    private final String file;
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private int lastLine;

    /** Directives that do not pair up are a {@link Failure}. */
    public Routine(String file, List<String> lines) {
        this(
                file,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new Statement(lines.get(i), i + 1))
                        .iterator(),
                false);
    }

    private Routine(String file, Iterator<Statement> source, boolean stored) {
        this.file = file;
        Deque<Statement> ifs = new ArrayDeque<>();
        Deque<List<Statement>> loops = new ArrayDeque<>();
        while (source.hasNext()) {
            Statement statement = source.next();
            if (statement.kind == Statement.Kind.ENDM && stored) {
                break;
            }
            if (statement.stores() && !stored) {
                statement.body = new Routine(file, source, true);
            }
            if (statement.kind != Statement.Kind.NOTHING) {
                statements.add(statement);
                link(statement, ifs, loops);
            }
        }
        // MicroEMACS lets the end of a macro close an !if.
        ifs.forEach(open -> open.target = statements.size());
        if (!loops.isEmpty()) {
            throw unpaired(loops.getFirst().get(0));
        }
    }

    private void link(Statement statement, Deque<Statement> ifs, Deque<List<Statement>> loops) {
        switch (statement.kind) {
            case LABEL -> labels.putIfAbsent(statement.name, statements.size());
            case IF -> ifs.push(statement);
            case ELSE, ENDIF -> {
                Optional.ofNullable(ifs.poll()).orElseThrow(() -> unpaired(statement)).target = statements.size();
                if (statement.kind == Statement.Kind.ELSE) {
                    ifs.push(statement);
                }
            }
            case WHILE -> loops.push(new ArrayList<>(List.of(statement)));
            case BREAK ->
                Optional.ofNullable(loops.peek())
                        .orElseThrow(() -> unpaired(statement))
                        .add(statement);
            case ENDWHILE -> {
                List<Statement> leaving = Optional.ofNullable(loops.poll()).orElseThrow(() -> unpaired(statement));
                statement.target = statements.lastIndexOf(leaving.get(0));
                leaving.forEach(one -> one.target = statements.size());
            }
            default -> {}
        }
    }

    private String placeOf(Statement statement) {
        return file.isEmpty() ? "" : MESSAGES.get("file-line", file, statement.line);
    }

    private Failure unpaired(Statement statement) {
        Failure reason = MESSAGES.failure("emacs.unpaired", "!" + statement.name);
        return file.isEmpty() ? reason : new SourceFailure(new SourcePlace(file, statement.line), reason);
    }

    public boolean undoes() {
        return statements.stream()
                .anyMatch(statement ->
                        statement.name.matches("undo|redo") || (statement.body != null && statement.body.undoes()));
    }

    /** The line that it last failed on. */
    public int lastLine() {
        return lastLine;
    }

    /** Runs one line, whose missing arguments may be asked for. A directive there does nothing. */
    public static void runLine(Emacs emacs, String line, boolean asks) {
        Statement statement = new Statement(line, 1);
        if (statement.kind == Statement.Kind.COMMAND) {
            emacs.nested(() -> {
                command(emacs, statement, asks);
                return statement;
            });
        }
    }

    public void run(Emacs emacs) {
        emacs.nested(() -> {
            int next = 0;
            while (next < statements.size() && !emacs.session.isEnded()) {
                Statement statement = statements.get(next);
                try {
                    emacs.tick();
                    emacs.variables.trace(statement.source);
                    next = jumps(emacs, statement) ? targetOf(statement) : next + 1;
                } catch (Failure e) {
                    lastLine = statement.line;
                    throw emacs.line.placed(e, placeOf(statement));
                } catch (Halt e) {
                    throw new Halt(emacs.line.placed(e.failure(), placeOf(statement)));
                }
            }
            return next;
        });
    }

    private int targetOf(Statement statement) {
        if (statement.kind == Statement.Kind.GOTO) {
            return Optional.ofNullable(labels.get(statement.name))
                    .orElseThrow(() -> MESSAGES.failure("boxer.unknown-label", statement.name));
        }
        return statement.kind == Statement.Kind.RETURN ? statements.size() : statement.target;
    }

    /** Carries out a statement, and says whether it jumps. */
    private static boolean jumps(Emacs emacs, Statement statement) {
        return switch (statement.kind) {
            case COMMAND -> {
                command(emacs, statement, false);
                yield false;
            }
            case IF, WHILE -> {
                if (statement.terms.isEmpty()) {
                    throw MESSAGES.failure("emacs.no-value");
                }
                yield !Functions.isTrue(statement.terms.get(0).value(emacs));
            }
            case ELSE, ENDWHILE, BREAK, GOTO, RETURN -> true;
            case ENDIF, ENDM, LABEL, NOTHING -> false;
            case UNKNOWN -> throw MESSAGES.failure("emacs.unknown-command", "!" + statement.name, "");
        };
    }

    private static void command(Emacs emacs, Statement statement, boolean asks) {
        try {
            emacs.variables.beginCommand();
            Term count = statement.count;
            VerbCall call = new VerbCall(
                    emacs,
                    count != null,
                    count == null ? 1 : Functions.number(count.value(emacs)),
                    statement.terms,
                    asks);
            Routine body = statement.body;
            if (body != null) {
                emacs.procedures.put(
                        call.isCounted() || statement.name.equals("store-macro")
                                ? numbered(call.isCounted() ? call.count() : 0)
                                : call.text("procedure"),
                        body);
            } else {
                emacs.execute(
                        emacs.verbs.containsKey(statement.name)
                                        || emacs.procedures.containsKey(Emacs.bare(statement.name))
                                ? statement.name
                                : statement.commandLine,
                        call);
            }
            emacs.variables.endCommand(true);
        } catch (Failure e) {
            emacs.variables.endCommand(false);
            if (!statement.forced) {
                throw e;
            }
        }
    }

    /** The name of the procedure under which a numbered macro is stored. */
    public static String numbered(long number) {
        if (number < 1 || number > 40) {
            throw MESSAGES.failure("emacs.bad-count", number);
        }
        return (number < 10 ? "Macro 0" : "Macro ") + number;
    }
}

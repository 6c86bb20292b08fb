package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.core.settings.FileFilter;
import stet.macro.play.MacroEditBuffer;
import stet.text.message.Failure;

/** One use of a command: its count, and its arguments, which come from a macro's line or else from the user. */
public final class VerbCall {
    public final Emacs emacs;
    public final MacroEditBuffer edits;
    private final boolean counted;
    private final long count;
    private final List<Term> terms;
    private final boolean asks;
    private @Nullable List<String> answers;
    private int next;

    public VerbCall(Emacs emacs, boolean counted, long count, List<Term> terms, boolean asks) {
        this.emacs = emacs;
        this.edits = emacs.edits;
        this.counted = counted;
        this.count = count;
        this.terms = terms;
        this.asks = asks;
    }

    public boolean isCounted() {
        return counted;
    }

    /** The numeric argument, or 1 if none was given. */
    public long count() {
        return count;
    }

    /** The count, which must not be negative. */
    public long times() {
        if (count < 0) {
            throw badCount();
        }
        return count;
    }

    public Failure badCount() {
        return MESSAGES.failure("emacs.bad-count", count);
    }

    public void repeat(Runnable action) {
        for (long i = 0; i < count && !emacs.session.isEnded(); i++) {
            emacs.tick();
            action.run();
        }
    }

    /** Whether the command came from the keyboard, so that missing arguments can be asked for. */
    public boolean asks() {
        return asks;
    }

    public boolean hasArgument() {
        return next < terms.size();
    }

    /** What was typed at its prompts. */
    public List<String> answers() {
        return answers == null ? List.of() : answers;
    }

    /** The next argument. {@code prompt} is the end of a message's key. */
    public String argument(String prompt, UnaryOperator<String> reader) {
        if (hasArgument()) {
            return terms.get(next++).value(emacs);
        }
        String label = MESSAGES.get("emacs.ask." + prompt);
        if (!asks) {
            throw MESSAGES.failure("emacs.no-argument", label);
        }
        String answer = reader.apply(label);
        answers = Stream.concat(answers().stream(), Stream.of(answer)).toList();
        return answer;
    }

    public String text(String prompt) {
        return argument(prompt, label -> emacs.line.read(label + ": ", typed -> List.of()));
    }

    public String oneOf(String prompt, Supplier<Collection<String>> words) {
        return argument(
                prompt,
                label -> emacs.line.read(
                        label + ": ",
                        typed -> words.get().stream()
                                .filter(word -> word.startsWith(typed))
                                .sorted()
                                .toList()));
    }

    /** The name of a variable, which a macro writes bare. */
    public String variable() {
        if (hasArgument()) {
            return terms.get(next++).name(emacs);
        }
        return oneOf("variable", emacs.variables::names);
    }

    public String key() {
        return KeyName.normal(argument("key", label -> emacs.strokes.sequence(label + ": ")));
    }

    public String fileName() {
        String name = argument("file", label -> emacs.line.read(label + ": ", this::filesLike));
        if (name.isEmpty()) {
            throw MESSAGES.failure("emacs.no-argument", MESSAGES.get("emacs.ask.file"));
        }
        return name;
    }

    public Path file() {
        Path file = emacs.session.workspace().folder().resolve(Param.toPath(fileName()));
        emacs.session.restrictedMode().check(file);
        return file;
    }

    /** The names that fit a start with any wildcards in it. */
    public List<String> filesLike(String typed) {
        emacs.session.restrictedMode().refuseIfRestricted();
        int slash = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1;
        Path folder = emacs.session.workspace().folder().resolve(Param.toPath(typed.substring(0, slash)));
        String start = typed.substring(slash);
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name ->
                        (FileFilter.isWild(start) ? FileFilter.matches(start + "*", name) : name.startsWith(start))
                                && (start.startsWith(".") || !name.startsWith(".")))
                .sorted()
                .map(name -> typed.substring(0, slash) + name + (Files.isDirectory(folder.resolve(name)) ? "/" : ""))
                .toList();
    }

    /** A search text or replacement, which a variable remembers. */
    public String pattern(String prompt, String variable) {
        String given = argument(prompt, label -> emacs.line.readPattern(label, emacs.variables.text(variable)));
        emacs.variables.set("$" + variable, given);
        return given;
    }
}

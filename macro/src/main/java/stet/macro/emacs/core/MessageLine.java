package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.TextTransfer;
import stet.core.keys.Key;
import stet.text.message.Failure;

/** Messages, and prompts that are read a key at a time so that keyboard macros can answer them. */
public final class MessageLine {
    private static final String CURSOR = "_";

    private final Emacs emacs;
    private String last = "";
    private boolean reading;
    private @Nullable Failure placed;

    MessageLine(Emacs emacs) {
        this.emacs = emacs;
    }

    public String last() {
        return last;
    }

    void setLast(String text) {
        last = text;
    }

    boolean isReading() {
        return reading;
    }

    /** Remarks on what a command did, unless $discmd says not to. */
    public void say(String text) {
        last = text;
        if (emacs.variables.flag("discmd")) {
            emacs.session.dialogue().remark(text);
        }
    }

    /** Gives a result, which batch mode prints. */
    public void report(String text) {
        last = text;
        emacs.session.dialogue().report(TextTransfer.leaving(emacs.session, text));
    }

    /**
     * Adds a place to a failure unless it has one, so that it names the innermost macro's line however many macros it
     * passes through.
     */
    Failure placed(Failure failure, String place) {
        placed = failure == placed ? failure : failure.at(place);
        return placed;
    }

    /**
     * Shows a failure. One from a macro is a warning, which stays in sight; one from a single key is an ordinary
     * message.
     */
    public void tell(Failure failure) {
        last = failure.getMessage();
        if (failure == placed) {
            emacs.session.dialogue().warn(last);
        } else {
            emacs.session.dialogue().report(TextTransfer.leaving(emacs.session, last));
        }
    }

    /** Space and Tab step through what the completer offers. */
    public String read(String prompt, Function<String, List<String>> completer) {
        return read(prompt, "^M", !emacs.variables.flag("disinp"), completer).orElse("");
    }

    public String readHidden(String prompt) {
        return read(prompt + ": ", "^M", true, typed -> List.of()).orElse("");
    }

    /** A key to encrypt with is typed twice, since a slip would lose the file. */
    public String readNewKey(String prompt) {
        String key = readHidden(prompt);
        if (!key.isEmpty() && !key.equals(readHidden(MESSAGES.get("secret.again")))) {
            throw MESSAGES.failure("secret.differ");
        }
        return key;
    }

    /**
     * Reads a search text, which is ended by the key in {@code $sterm} so that it can contain Enter. If nothing is
     * typed, the previous text is used.
     */
    String readPattern(String prompt, String before) {
        String end = KeyName.normal(emacs.variables.text("sterm"));
        return read(
                        prompt + " [" + shown(before) + "]<"
                                + (end.equals(KeyName.ESCAPE) ? Key.labelOf("escape") : end) + ">: ",
                        end,
                        false,
                        typed -> List.of())
                .orElse(before);
    }

    public static String shown(String text) {
        return text.replace("\n", "<NL>");
    }

    /** Asks a yes-or-no question. In batch mode the answer is yes. */
    public boolean confirm(String question) {
        String answer = emacs.isInteractive() ? "" : "y";
        while (!answer.matches("[yYoOnN]")) {
            answer = emacs.strokes
                    .nextUnlessAborted(MESSAGES.get("emacs.yes-no", question))
                    .text();
        }
        return !answer.equalsIgnoreCase("n");
    }

    private Optional<String> read(String prompt, String end, boolean hidden, Function<String, List<String>> completer) {
        reading = true;
        try {
            return edit(prompt, end, hidden, completer);
        } finally {
            reading = false;
        }
    }

    private Optional<String> edit(String prompt, String end, boolean hidden, Function<String, List<String>> completer) {
        String typed = "";
        Deque<String> candidates = new ArrayDeque<>();
        while (true) {
            String others = candidates.size() < 2 ? "" : "   " + MESSAGES.get("emacs.candidates", candidates.size());
            KeyInput.Stroke stroke =
                    emacs.strokes.nextUnlessAborted(prompt + (hidden ? "" : shown(typed)) + CURSOR + others);
            String name = stroke.name();
            if (name.equals(end) || name.equals(KeyName.ESCAPE)) {
                return Optional.of(typed).filter(text -> !text.isEmpty());
            }
            if (name.equals(" ") || name.equals("^I")) {
                if (candidates.size() < 2) {
                    candidates = new ArrayDeque<>(completer.apply(typed));
                }
                if (!candidates.isEmpty()) {
                    typed = candidates.remove();
                    candidates.add(typed);
                    continue;
                }
            }
            candidates.clear();
            switch (name) {
                case "^K" -> {
                    return Optional.of("");
                }
                case "^U" -> typed = "";
                case "^H", "FND" ->
                    typed = typed.isEmpty() ? "" : typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
                case "^Q", "^V" -> typed += emacs.strokes.next(prompt + name).character();
                case "^M", "^J" -> typed += "\n";
                default -> typed += stroke.character();
            }
        }
    }
}

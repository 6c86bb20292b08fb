package stet.app;

import java.io.File;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.commands.encryption.EncryptionCommands;
import stet.commands.encryption.Keys;
import stet.core.command.Session;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.macro.emacs.EmacsCommands;

/** The flags of MicroEMACS and uEmacs/PK. Their capital forms are Boxer's flags, unless one of the two keymaps is named first. */
final class EmacsFlags {
    private final List<String> startUp = new ArrayList<>();
    private final Map<String, String> presets = new LinkedHashMap<>();
    private final List<String> placings = new ArrayList<>();
    private @Nullable String key;
    private boolean restricted;

    /** Takes a flag, and any value that follows it. Returns false if it is none of these. */
    boolean take(String flag, Deque<String> rest, String keymap, FileList files) {
        if (flag.startsWith("@") && !new File(flag).exists()) {
            startUp.add(flag.substring(1));
            return true;
        }
        boolean named = keymap.equals("microemacs") || keymap.equals("uemacs");
        char letter = !flag.startsWith("-") ? ' ' : named ? Character.toLowerCase(flag.charAt(1)) : flag.charAt(1);
        String value = flag.substring(2);
        if (value.isEmpty() ? "vcerkn".indexOf(letter) < 0 : "gsik".indexOf(letter) < 0) {
            return false;
        }
        // Batch mode has these two, and someone who forgot --batch should be told so.
        if (!named
                && (letter == 'n'
                        || (letter == 'e'
                                && !rest.isEmpty()
                                && rest.getFirst().matches("[a-z-]+( .*)?")
                                && !new File(rest.getFirst()).exists()))) {
            return false;
        }
        switch (letter) {
            case 'v' -> files.setViewing(true);
            case 'g' ->
                placings.add(CommandCall.of("go-to")
                        .with("line", Param.number("-g", 1, Long.MAX_VALUE).parse(value))
                        .toString());
            case 's' ->
                placings.add(CommandCall.of("find")
                        .with("then", "caret")
                        .with("ignore-case", true)
                        .with("find", value)
                        .toString());
            case 'i' ->
                presets.put(
                        value,
                        Optional.ofNullable(rest.poll()).orElseThrow(() -> Options.WORDS.failure("needs-value", flag)));
            case 'k' -> key = value;
            case 'r' -> restricted = true;
            // Zero bytes are always kept.
            case 'n' -> {}
            default -> {
                files.setViewing(false);
                if (letter == 'e' && keymap.equals("microemacs")) {
                    startUp.add("error.cmd");
                }
            }
        }
        return true;
    }

    boolean isRestricted() {
        return restricted;
    }

    /** Whether they ask for something that another Stet cannot be handed. */
    boolean areGiven() {
        return restricted || key != null || !startUp.isEmpty() || !presets.isEmpty() || !placings.isEmpty();
    }

    void beforeFiles(Session session) {
        if (session.setup().keymap().bindsEveryKey() || !startUp.isEmpty() || !presets.isEmpty()) {
            EmacsCommands.startUp(session, presets, startUp);
        }
    }

    /** Opens a file under any key, which is asked for once if the flag had none. */
    void open(Session session, Runnable opener) {
        if (key != null && key.isEmpty()) {
            key = EmacsCommands.askKey(session);
        }
        Keys.of(session).offer(key);
        try {
            opener.run();
        } finally {
            Keys.of(session).offer(null);
        }
        if (key != null && session.document().secret().isEmpty()) {
            EncryptionCommands.encrypt(session, key);
        }
    }

    /** They go to a place in the first file, which the two editors also show first. */
    void afterFiles(Session session) {
        if (!placings.isEmpty() || session.setup().keymap().bindsEveryKey()) {
            session.workspace().documents().stream()
                    .filter(document -> document.path().isPresent())
                    .findFirst()
                    .ifPresent(session.workspace()::show);
            placings.forEach(session::run);
        }
    }
}

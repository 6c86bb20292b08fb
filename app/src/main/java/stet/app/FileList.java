package stet.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.commands.motion.GoToCommands;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.store.EncodingParams;
import stet.core.workspace.Placement;

/**
 * The files of a command line, with the flags that older editors put among them. Each such flag has its value
 * attached, and belongs to the file before it or the one after.
 */
final class FileList {
    /** A file to open or, with no file, what to run once those before it are open. */
    record Step(@Nullable FileArgument file, List<Options.Step> script) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Character, Integer> sides = new HashMap<>();
    private Arguments forNext = Arguments.NONE;
    private Arguments forLater = Arguments.NONE;
    private Arguments viewing = Arguments.NONE;
    private @Nullable Path settingsFile;
    private String firstFlag = "";
    private String pending = "";
    private final EmacsFlags emacs = new EmacsFlags();

    EmacsFlags emacs() {
        return emacs;
    }

    /** Makes the files that follow read-only, or no longer. */
    void setViewing(boolean on) {
        viewing = on ? Arguments.NONE.with(OpenCommands.READ_ONLY, true) : Arguments.NONE;
    }

    void add(String name) {
        names.add(name);
        for (String one : FileArgument.expand(name)) {
            steps.add(new Step(
                    FileArgument.parse(one).with(viewing).with(forLater).with(forNext), List.of()));
        }
        forNext = Arguments.NONE;
        pending = "";
    }

    /** Fails if a flag is still waiting for its file, since dropping {@code -R} would leave a file unprotected. */
    void checkEnded() {
        if (!pending.isEmpty()) {
            throw Options.WORDS.failure("needs-file-after", pending);
        }
    }

    /** Takes a flag of Boxer's or EdTex's, or {@code +LINE}. Returns false if it is none of them. */
    boolean take(String flag, boolean last) {
        if (last && flag.matches("\\+[1-9]\\d{0,17}") && !steps.isEmpty() && !new File(flag).exists()) {
            forPrevious(flag, GoToCommands.LINE, flag.substring(1));
            return true;
        }
        Arguments before = forNext;
        boolean taken = flag.startsWith("-") ? takeBoxers(flag) : (!last || flag.startsWith("/a=")) && takeOthers(flag);
        pending = forNext.written().equals(before.written()) ? pending : flag;
        firstFlag = taken && firstFlag.isEmpty() && !flag.startsWith("+") ? flag : firstFlag;
        return taken;
    }

    private boolean takeOthers(String flag) {
        if (flag.startsWith("/a=") && !new File(flag).exists()) {
            run(new Options.Step(
                    CommandCall.of("open-project")
                            .with("path", flag.substring(3))
                            .toString(),
                    false));
            return true;
        }
        if (flag.startsWith("+") && flag.matches("\\+[1-9]\\d{0,17}")) {
            forNext = checked(forNext, GoToCommands.LINE, flag.substring(1));
        } else if (!(flag.equals("/q") || flag.startsWith("/l=") || flag.startsWith("/c="))
                || new File(flag).exists()) {
            return false;
        } else if (!flag.equals("/q")) {
            forNext = checked(
                    forNext, flag.charAt(1) == 'l' ? GoToCommands.LINE : GoToCommands.COLUMN, flag.substring(3));
        }
        return true;
    }

    private boolean takeBoxers(String flag) {
        String value = flag.substring(2);
        if (value.isEmpty() != ("RHGQ".indexOf(flag.charAt(1)) >= 0)) {
            return false;
        }
        switch (flag.charAt(1)) {
            case 'L' -> forPrevious(flag, GoToCommands.LINE, value);
            case 'C' -> forPrevious(flag, GoToCommands.COLUMN, value);
            case 'O' -> forPrevious(flag, OpenCommands.OFFSET, value);
            case 'S' -> forPrevious(flag, OpenCommands.FIND, value);
            case 'F' -> forNext = checked(forNext, EncodingParams.RECORD_LENGTH, value);
            case 'E' -> forNext = checked(forNext, EncodingParams.RECORD_END, value);
            case 'R' -> forNext = forNext.with(OpenCommands.READ_ONLY, true);
            case 'H' -> forNext = forNext.with(OpenCommands.READ_ONLY, true).with(OpenCommands.HEX, true);
            case 'T' ->
                forLater = checked(
                        Arguments.NONE, value.contains(",") ? EditSetting.TAB_STOPS : EditSetting.TAB_WIDTH, value);
            case 'I' -> settingsFile = Param.toPath(value).toAbsolutePath();
            case 'P' ->
                run(new Options.Step(
                        CommandCall.of("open-project").with("path", value).toString(), false));
            case 'M' -> run(new Options.Step(value, true));
            case 'W' -> {
                if (value.equals("0") || value.equals("1")) {
                    forPrevious(flag, EditSetting.TYPING_WRAP, "" + value.equals("1"));
                } else if ("LTWH".indexOf(value.charAt(0)) >= 0) {
                    sides.put(
                            value.charAt(0),
                            Param.number(flag.substring(0, 3), -100_000, 100_000)
                                    .parse(value.substring(1))
                                    .intValue());
                } else {
                    return false;
                }
            }
            // They ask for no splash screen and no sounds, which is how Stet starts.
            case 'G', 'Q' -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Arguments checked(Arguments arguments, Param<?> param, String value) {
        param.parse(value);
        return arguments.with(param, value);
    }

    private void forPrevious(String flag, Param<?> param, String value) {
        FileArgument file = steps.isEmpty() ? null : steps.get(steps.size() - 1).file();
        if (file == null) {
            throw Options.WORDS.failure("needs-file-before", flag);
        }
        steps.set(steps.size() - 1, new Step(file.with(checked(Arguments.NONE, param, value)), List.of()));
    }

    void run(Options.Step step) {
        steps.add(new Step(null, List.of(step)));
    }

    /** Takes back the last name, and returns it. */
    String dropLast() {
        steps.remove(steps.size() - 1);
        return names.remove(names.size() - 1);
    }

    List<Step> steps() {
        return steps;
    }

    /** The names as they were given. */
    List<String> names() {
        return names;
    }

    /** The first flag that only a window or terminal heeds, or nothing. */
    String firstFlag() {
        return firstFlag;
    }

    Optional<Path> settingsFile() {
        return Optional.ofNullable(settingsFile);
    }

    Placement placement() {
        return new Placement(
                sides.getOrDefault('L', Placement.UNSET),
                sides.getOrDefault('T', Placement.UNSET),
                sides.getOrDefault('W', Placement.UNSET),
                sides.getOrDefault('H', Placement.UNSET),
                false);
    }
}

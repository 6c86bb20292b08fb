package stet.core.command;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.Setting;
import stet.core.settings.Settings;

/** Restricted mode: no programs, and no files but those named at the start. Once on, it cannot be turned off. */
public final class RestrictedMode {
    /** A command of any other subject is refused, so a new subject is safe until someone has looked at it. */
    private static final Set<String> SUBJECTS = Set.of(
            "searching",
            "editing",
            "moving",
            "clipboards",
            "columns",
            "lines",
            "data",
            "transforming",
            "marks",
            "hex",
            "viewing",
            "accessories",
            "helping",
            "highlighting",
            "structure",
            "emacs");

    private static final String REFUSED =
            "insert-image filter-through settings open-settings suspend show-own-folder user-list edit-user-list open-listed-link edit-language";

    /** Those that take a path ask about it themselves. */
    private static final String ALLOWED =
            "new open save save-as save-copy save-all reload merge-from-disk reopen toggle-follow toggle-read-only encoding set-encoding set-line-ends encrypt decrypt close close-all close-others exit panel sort-panel suggest complete-word insert-template check-spelling correct-word ignore-word record-macro pause-recording play-macro repeat-macro check-macro run-this-macro debug-macro halt-macro toggle-breakpoint clear-breakpoints macro-functions function-help";

    /** These may be changed whole. Of the other pages, only what has a {@link Clearance} may. */
    private static final Set<String> PAGES = Set.of("display", "caret", "moving", "editing");

    private @Nullable Set<Path> files;
    private final Set<String> refused = new HashSet<>();

    public void restrict(Collection<Path> named, Registry registry) {
        if (files == null) {
            files = named.stream()
                    .map(file -> file.toAbsolutePath().normalize())
                    .collect(Collectors.toSet());
            registry.subjects().stream()
                    .filter(subject -> !SUBJECTS.contains(subject.name()))
                    .forEach(subject -> subject.commands().forEach(command -> refused.add(command.name())));
            refused.addAll(List.of(REFUSED.split(" ", -1)));
            refused.removeAll(Set.of(ALLOWED.split(" ", -1)));
        }
    }

    public boolean isRestricted() {
        return files != null;
    }

    public void refuseIfRestricted() {
        if (isRestricted()) {
            throw MESSAGES.failure("restricted");
        }
    }

    /** A path with {@code ..} in it may lead elsewhere than it seems to, by way of a link. */
    public void check(Path file) {
        Path absolute = file.toAbsolutePath();
        if (files != null
                && !(files.contains(absolute.normalize())
                        && (absolute.equals(absolute.normalize()) || isSame(absolute, absolute.normalize())))) {
            refuseIfRestricted();
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return requireNonNull(a.getParent())
                    .toRealPath()
                    .equals(requireNonNull(b.getParent()).toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    public boolean allows(Command command) {
        return !refused.contains(command.name());
    }

    public void check(Invocation invocation) {
        if (!allows(invocation.command())) {
            refuseIfRestricted();
        }
    }

    /** Is asked wherever a setting is changed, so it matters not which command or macro does that. */
    public void checkChange(Param<?> setting) {
        if (isRestricted() && Clearance.of(setting) == Clearance.TRUSTED && !PAGES.contains(Setting.pageOf(setting))) {
            throw MESSAGES.failure("restricted.setting", setting.name());
        }
    }

    /** The same for every setting that differs, whether for all documents or for a language. */
    public void checkChange(Settings before, Settings after) {
        if (isRestricted()) {
            Setting.ALL.stream()
                    .filter(setting -> before.differsIn(setting, after))
                    .forEach(this::checkChange);
        }
    }
}

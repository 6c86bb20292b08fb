package stet.core.command;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;

/** Restricted mode: no programs, and no files but those named at the start. Once on, it cannot be turned off. */
public final class RestrictedMode {

    private @Nullable Set<Path> files;

    public void restrict(Collection<Path> named) {
        if (files == null) {
            files = named.stream()
                    .map(file -> file.toAbsolutePath().normalize())
                    .collect(Collectors.toSet());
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

    /**
     * Fails unless the file is one of those named at the start. A path with {@code ..} in it is checked on the disk,
     * since a symbolic link can make it lead elsewhere than it seems to.
     */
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
        return !isRestricted() || command.access() != Access.SYSTEM;
    }

    public void check(Invocation invocation) {
        if (!allows(invocation.command())) {
            refuseIfRestricted();
        }
    }

    /**
     * Fails if restricted mode forbids changing the setting. It is called where the value is stored, so no command or
     * macro can get round it.
     */
    public void checkChange(Param<?> setting) {
        if (isRestricted() && setting.clearance() == Clearance.TRUSTED) {
            throw MESSAGES.failure("restricted.setting", setting.name());
        }
    }

    /** Checks every setting whose value differs between two sets, whether for all documents or for a language. */
    public void checkChange(Settings before, Settings after, SettingTable table) {
        if (isRestricted()) {
            table.all().stream()
                    .filter(setting -> before.differsIn(setting, after))
                    .forEach(this::checkChange);
        }
    }
}

package stet.core.settings;

import java.util.List;
import stet.core.param.Param;

/** How servers are reached and their folders listed. */
public final class RemoteSetting {
    public static final Param<Long> TIMEOUT =
            Param.number("remote-timeout", 1, 3600).orElse("30");
    public static final Param<Long> KEEP_ALIVE =
            Param.number("remote-keep-alive", 0, 3600).orElse("60");
    public static final Param<Boolean> FOLDERS = Param.flag("remote-folders", true);
    public static final Param<Boolean> FOLDERS_FIRST = Param.flag("remote-folders-first", true);
    public static final Param<Boolean> HIDDEN = Param.flag("remote-hidden", true);
    public static final Param<String> SSH_FOLDER = Param.text("ssh-folder").orElse("~/.ssh");
    public static final Param<String> CERTIFICATES =
            Param.text("ftps-certificates").orElse("");
    public static final Param<String> KEYCHAIN = Param.text("keychain-program").orElse("");

    static final List<Param<?>> ALL =
            List.of(TIMEOUT, KEEP_ALIVE, FOLDERS, FOLDERS_FIRST, HIDDEN, SSH_FOLDER, CERTIFICATES, KEYCHAIN);

    private RemoteSetting() {}
}

package stet.commands.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.text.file.Storage;
import stet.text.message.Failure;

/** The list of recent documents that freedesktop.org's desktops share. */
final class DesktopRecent {
    private static final String END = "</xbel>";
    private static final String EMPTY =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xbel version=\"1.0\" xmlns:bookmark=\"http://www.freedesktop.org/standards/desktop-bookmarks\" xmlns:mime=\"http://www.freedesktop.org/standards/shared-mime-info\">\n"
                    + END;
    private static final String ENTRY =
            "<bookmark href=\"@\" added=\"#\" modified=\"#\" visited=\"#\"><info><metadata owner=\"http://freedesktop.org\"><mime:mime-type type=\"text/plain\"/>"
                    + "<bookmark:applications><bookmark:application name=\"Stet\" exec=\"&apos;stet %f&apos;\" modified=\"#\" count=\"1\"/></bookmark:applications></metadata></info></bookmark>\n";

    private DesktopRecent() {}

    static void add(List<Path> files, Storage storage) {
        Path list = Param.toPath(System.getenv().getOrDefault("XDG_DATA_HOME", "~/.local/share"))
                .resolve("recently-used.xbel");
        try {
            String text = Files.exists(list) ? String.join("\n", ConfigFile.lines(list)) : EMPTY;
            for (Path file : files) {
                String address = file.toUri().toASCIIString().replace("&", "&amp;");
                text = text.contains('"' + address + '"')
                        ? text
                        : text.replace(
                                END,
                                ENTRY.replace(
                                                        "#",
                                                        Instant.now()
                                                                .truncatedTo(ChronoUnit.SECONDS)
                                                                .toString())
                                                .replace("@", address)
                                        + END);
            }
            ConfigFile.write(list, text + "\n", storage);
        } catch (Failure e) {
            // The desktop's list is a courtesy, and must not keep a file from closing.
        }
    }
}

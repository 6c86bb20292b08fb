package stet.core.loop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stet.core.command.Session;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;

/** What dropping files on the window does. */
public final class DroppedFiles {
    private DroppedFiles() {}

    /** Gives them to a keymap that binds every key, or else to the first feature that takes them. */
    public static void take(Session session, List<Path> files) {
        Optional<String> taker = session.setup().keymap().commandFor(Keymap.ANY);
        if (taker.isPresent()) {
            String paths = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
            session.run(CommandCall.parse(taker.get()).with("keys", "drop").with("text", paths));
        } else {
            session.offerFeatures(feature -> feature.dropped(session, files));
        }
    }
}

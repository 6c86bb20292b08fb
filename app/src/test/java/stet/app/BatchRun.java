package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.channels.Channels;
import java.util.stream.Stream;
import stet.core.command.Registry;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.state.StateStore;
import stet.text.file.Storage;

/** Runs batch mode in this process with features or a disk of the test's choosing. */
final class BatchRun {
    private BatchRun() {}

    /** Returns what went to standard output and standard error. A failure is thrown. */
    static String output(Registry registry, Storage storage, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console console = new Console(
                Channels.newChannel(new ByteArrayInputStream(input.getBytes(UTF_8))),
                Channels.newChannel(out),
                Channels.newChannel(out));
        Setup setup = new Setup(
                registry, Keymap.NONE, storage, null, null, new StateStore(null, storage), storage.spillFolder());
        new Batch(
                        Options.parse(Stream.concat(Stream.of("--batch"), Stream.of(arguments))
                                .toList()),
                        setup,
                        console)
                .run();
        return out.toString(UTF_8);
    }
}

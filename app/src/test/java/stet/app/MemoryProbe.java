package stet.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import stet.core.command.Registry;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.state.Home;
import stet.core.state.StateStore;
import stet.text.column.Escapes;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Shape;
import stet.text.store.PageCache;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/**
 * The child process of {@link FlatMemoryTest}. It makes batch runs in its working folder, and prints a line for each:
 * {@link #DONE}, the milliseconds and the outcome. It is started so that it ends when it runs out of memory.
 */
final class MemoryProbe {
    static final String DONE = "done\t";
    static final String THEN = " && ";
    static final String FAULT = "FAULT";

    private static final int LOOK_MILLIS = 5;

    private MemoryProbe() {}

    /** Takes the input, a file of runs, whether the heap is scaled down, and whether flat runs are cut short. */
    public static void main(String[] arguments) throws IOException {
        Path input = Path.of(arguments[0]);
        boolean scaled = Boolean.parseBoolean(arguments[2]);
        boolean cutsShort = Boolean.parseBoolean(arguments[3]);
        Path folder = Path.of("").toAbsolutePath();
        Home home = Home.in(folder.resolveSibling("home"));
        Registry registry = Product.registry();
        // Classes are loaded first, so that the first run is not cut short before it has begun.
        registry.commands();
        Outcome.of(home.config(), "text", "--batch", "-e", "select-all", "-e", "upper-case");
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        for (String run : Files.readAllLines(Path.of(arguments[1]))) {
            empty(folder);
            empty(home.config());
            Files.createLink(folder.resolve(SampleCommandLines.INPUT), input);
            // The caches shrink with the heap.
            Storage storage = !scaled
                    ? home.storage()
                    : new Storage(home.spillFolder(), 512 << 10, Shape.USUAL, new PageCache(64 << 10, 16), Disk.REAL);
            Setup setup =
                    new Setup(registry, Keymap.NONE, storage, null, null, new StateStore(null, storage), home.config());
            Sink sink = new Sink();
            Console console = new Console(Channels.newChannel(InputStream.nullInputStream()), sink, sink);
            Batch batch = new Batch(Options.parse(optionsFor(run)), setup, console);
            batch.progress().onCancel(sink.progress::cancel);
            long start = System.nanoTime();
            Runnable watch = cutsShort ? new GrowthWatch(batch.progress()::cancel, () -> abandon(start)) : () -> {};
            Future<?> looks = timer.scheduleWithFixedDelay(watch, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
            String outcome = outcomeOf(batch);
            looks.cancel(false);
            report(start, outcome);
        }
        System.exit(0);
    }

    private static synchronized void report(long start, String outcome) {
        System.out.println(DONE + (System.nanoTime() - start) / 1_000_000 + "\t" + Escapes.visible(outcome));
    }

    /** Ends a run that does not heed being cancelled. The parent starts another process for the rest. */
    private static synchronized void abandon(long start) {
        report(start, "abandoned, memory flat");
        Runtime.getRuntime().halt(0);
    }

    /** The result of a lone command goes straight out, and that of several into the document, so both ways are run. */
    private static List<String> optionsFor(String run) {
        List<String> options = new ArrayList<>(run.contains(THEN) ? List.of("--batch", "-n") : List.of("--batch"));
        for (String step : run.split(THEN, -1)) {
            options.addAll(List.of("-e", step));
        }
        options.add(SampleCommandLines.INPUT);
        return options;
    }

    private static String outcomeOf(Batch batch) {
        try {
            batch.run();
            return "ok";
        } catch (Cancelled e) {
            return "cut short, memory flat";
        } catch (Failure e) {
            return "refused: " + e.getMessage();
        } catch (RuntimeException | Error e) {
            return FAULT + " " + e + " at "
                    + Stream.of(e.getStackTrace()).limit(4).toList();
        }
    }

    private static void empty(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Discards what is written. */
    private static final class Sink implements WritableByteChannel {
        final Progress progress = new Progress();

        @Override
        public int write(ByteBuffer bytes) {
            progress.check();
            int count = bytes.remaining();
            bytes.position(bytes.limit());
            return count;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}

package stet.commands.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** A program that Stet has started. */
public record ToolProcess(Process process) {
    private static final int LONGEST_LINE = 1 << 20;

    public static ToolProcess start(ProcessBuilder builder) throws IOException {
        return new ToolProcess(builder.start());
    }

    /**
     * Feeds the program its input, passes on its output lines as they come, and returns its exit status. Cancelling
     * ends it and every process that it started.
     */
    public int converse(Text input, Progress progress, Consumer<List<String>> lines) throws IOException {
        Runnable stop = () -> Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        Runnable unhook = progress.onCancel(stop);
        Daemon.start("program-input", () -> {
            try (OutputStream in = process.getOutputStream()) {
                input.writeTo(Channels.newChannel(in), progress);
            } catch (IOException | Cancelled | Failure e) {
                // The program has stopped reading its input. Its exit status tells whether that is a fault.
            }
        });
        try (InputStream out = process.getInputStream()) {
            ByteSink pending = new ByteSink(0);
            for (int count = 0; count >= 0; ) {
                count = out.read(pending.reserve(64 << 10), pending.size(), 64 << 10);
                progress.check();
                pending.grew(Math.max(0, count));
                int whole = count < 0 || pending.size() > LONGEST_LINE ? pending.size() : lastLineFeed(pending) + 1;
                if (whole > 0) {
                    lines.accept(Utf8.decode(pending.array(), 0, whole).lines().toList());
                }
                System.arraycopy(pending.array(), whole, pending.array(), 0, pending.size() - whole);
                pending.grew(-whole);
            }
            return process.waitFor();
        } catch (InterruptedException | IOException e) {
            progress.check();
            throw new IOException(e);
        } finally {
            unhook.run();
            if (process.isAlive()) {
                stop.run();
            }
        }
    }

    private static int lastLineFeed(ByteSink bytes) {
        int at = bytes.size() - 1;
        while (at >= 0 && bytes.array()[at] != '\n') {
            at--;
        }
        return at;
    }
}

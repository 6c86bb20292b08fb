package stet.commands.tools;

import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.param.Param;
import stet.text.bytes.Utf8;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** Passes text through a program. The shell sees only the line that the user gave, and the text is its input. */
public final class FilterThroughCommand {
    private static final Param<String> COMMAND = Param.text("command");

    public static final Command FILTER_THROUGH = Command.named("filter-through")
            .with(COMMAND)
            .does((session, arguments) -> {
                File folder = session.dialogue().isInteractive()
                        ? OpenCommands.folder(session).toFile()
                        : session.workspace().folder().toFile();
                StreamEdits.run(
                        session,
                        arguments,
                        StreamEdits.TEXT,
                        (unused, given, afterwards) -> filter(
                                session,
                                new ProcessBuilder(
                                                File.separatorChar == '/'
                                                        ? List.of("sh", "-c", arguments.get(COMMAND))
                                                        : List.of("cmd", "/c", arguments.get(COMMAND)))
                                        .directory(folder),
                                arguments.get(COMMAND)));
            });

    private FilterThroughCommand() {}

    /** A job that passes text of the active document through a program. {@code line} names it in a failure. */
    public static StreamEdits.Job filter(Session session, ProcessBuilder program, String line) {
        return StreamEdits.inPlain(
                session,
                (text, range, out, progress) ->
                        pipe(program, line, text.slice(range.from(), range.to()), out, progress));
    }

    private static void pipe(ProcessBuilder program, String line, Text input, TextCursor.Taker out, Progress progress) {
        Ending ending = run(program, line, input, out, progress);
        if (ending.status() != 0) {
            throw MESSAGES.failure("pipe.failed", line, ending.status(), ending.complaint());
        }
    }

    /** {@code complaint} is the first line of a program's standard error, if it failed. */
    public record Ending(int status, String complaint) {}

    public static Ending run(ProcessBuilder program, String line, Text input, TextCursor.Taker out, Progress progress) {
        try {
            Process process = program.start();
            Runnable stop = () -> Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            Runnable unhook = progress.onCancel(stop);
            try (InputStream results = process.getInputStream()) {
                CompletableFuture<Void> fed = CompletableFuture.runAsync(
                        () -> feed(input, process, progress), task -> Daemon.start("pipe-in", task));
                CompletableFuture<String> complaint = CompletableFuture.supplyAsync(
                        () -> firstLine(process.getErrorStream()), task -> Daemon.start("pipe-errors", task));
                byte[] block = new byte[128 << 10];
                for (int count = results.read(block); count >= 0; count = results.read(block)) {
                    progress.check();
                    out.take(block, 0, count);
                }
                int status = process.waitFor();
                progress.check();
                if (status != 0) {
                    return new Ending(status, complaint.join());
                }
                fed.join();
                return new Ending(0, "");
            } finally {
                unhook.run();
                stop.run();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } catch (IOException | InterruptedException e) {
            progress.check();
            throw MESSAGES.failure("pipe.cannot-run", line, String.valueOf(e.getMessage()));
        }
    }

    private static void feed(Text input, Process process, Progress progress) {
        try (OutputStream in = process.getOutputStream()) {
            input.writeTo(Channels.newChannel(in), progress);
        } catch (IOException e) {
            // The program has stopped reading, as head does. Its status tells whether that is a fault.
        }
    }

    private static String firstLine(InputStream errors) {
        try (errors) {
            String start = Utf8.decode(errors.readNBytes(400));
            errors.transferTo(OutputStream.nullOutputStream());
            return start.lines().findFirst().orElse("");
        } catch (IOException e) {
            return "";
        }
    }
}

package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import stet.core.command.Command;
import stet.core.prompt.Prompt;
import stet.text.encoding.FileFormat;
import stet.text.message.Failure;
import stet.text.message.Messages;

/** Tells about a document's file. */
public final class PropertiesCommand {
    public static final List<Command> ALL = List.of(Command.named("properties")
            .availableWhen(session -> session.document().origin().stamp() != null)
            .does((session, arguments) -> {
                Path file = session.document()
                        .path()
                        .filter(Files::exists)
                        .orElseThrow(() -> MESSAGES.failure(
                                "reload.no-file", session.document().name()));
                String description = describe(
                        file.toAbsolutePath().normalize(), session.document().format());
                List<String> answers = List.of(MESSAGES.get("answer.close"), MESSAGES.get("answer.copy-path"));
                if (!session.dialogue().isInteractive()) {
                    session.dialogue().report(description);
                } else if (session.dialogue()
                        .ask(new Prompt.Question(description, answers))
                        .equals(Optional.of(1))) {
                    session.run("copy-path");
                }
            }));

    private PropertiesCommand() {}

    private static String describe(Path file, FileFormat format) {
        try {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            String access = posix != null
                    ? PosixFilePermissions.toString(posix.readAttributes().permissions())
                    : Files.isWritable(file) ? "rw" : "r";
            DateTimeFormatter time =
                    DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());
            return MESSAGES.get(
                    "properties",
                    file,
                    Messages.TEXT.count("size.bytes", basic.size()),
                    format.encoding().name(),
                    format.lineEnd().name(),
                    Files.getOwner(file).getName(),
                    access,
                    time.format(basic.creationTime().toInstant()),
                    time.format(basic.lastModifiedTime().toInstant()),
                    time.format(basic.lastAccessTime().toInstant()));
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", file, e);
        }
    }
}

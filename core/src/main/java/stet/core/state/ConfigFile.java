package stet.core.state;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stet.text.encoding.Detector;
import stet.text.encoding.Encoding;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** A short text file of the user's, such as a keymap or a project, which is read and written whole. */
public final class ConfigFile {
    private static final int LARGEST = 8 << 20;

    private ConfigFile() {}

    /** Reads a file's lines, detecting its encoding. */
    public static List<String> lines(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.size(file) > LARGEST) {
                throw MESSAGES.failure("file.too-large", Messages.size(LARGEST)).at(file.toString());
            }
            byte[] bytes = Files.readAllBytes(file);
            Encoding encoding = Detector.detect(Text.of(bytes), Long.MAX_VALUE, new Progress())
                    .orElse(Encoding.UTF8);
            return new String(bytes, encoding.charset())
                    .replace("\uFEFF", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }

    /** UTF-16 or UTF-32, if a file's bytes are valid text in one of them, as Notepad and PowerShell write it. */
    public static Optional<Encoding> wideEncodingOf(byte[] bytes) {
        return Detector.detect(Text.of(bytes), Long.MAX_VALUE, new Progress())
                .filter(found -> found.unit() > 1)
                .filter(found -> {
                    try {
                        found.charset().newDecoder().decode(ByteBuffer.wrap(bytes));
                        return true;
                    } catch (CharacterCodingException e) {
                        return false;
                    }
                });
    }

    public static void write(Path file, String text, Storage storage) {
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-save", file, e);
        }
        SafeSave.save(Text.of(text), file, storage, new Progress());
    }

    public static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-change", file, e);
        }
    }

    /** The names, without the ending, of the files in a folder that have it. */
    public static List<String> namesIn(Path folder, String ending) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.endsWith(ending))
                .map(name -> name.substring(0, name.length() - ending.length()))
                .sorted()
                .toList();
    }

    /** Fails unless a name can be that of a file on any system. */
    public static String checkedName(String name) {
        if (!name.matches("[\\p{L}\\p{N}][-\\p{L}\\p{N}_ .+]{0,79}")) {
            throw MESSAGES.failure("own.bad-name", name);
        }
        return name;
    }
}

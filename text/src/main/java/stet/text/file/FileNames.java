package stet.text.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/**
 * Turns paths into strings and back without losing a byte.
 *
 * <p>On Unix a name is any bytes. {@link Path#toString} puts U+FFFD for those that are not UTF-8, and the result names
 * another file. Here such a byte is written as {@link Utf8} writes an invalid one. A file URI is the only way that Java
 * gives to reach a path's bytes.
 */
public final class FileNames {
    private static final char REPLACED = '\uFFFD';

    private FileNames() {}

    /** Whether Java may have lost bytes of a name in making this string. */
    public static boolean mayBeLossy(String name) {
        return name.indexOf(REPLACED) >= 0 && File.separatorChar == '/';
    }

    /** A string that {@link #parse} turns back into the same path. */
    public static String written(Path path) {
        String plain = path.toString();
        if (!mayBeLossy(plain)) {
            return plain;
        }
        String escaped = Path.of("/").resolve(path).toUri().getRawPath();
        ByteSink bytes = new ByteSink(escaped.length());
        int at = path.isAbsolute() ? 0 : 1;
        int end = escaped.length() - (escaped.endsWith("/") ? 1 : 0);
        while (at < end) {
            boolean escape = escaped.charAt(at) == '%';
            bytes.put(escape ? HexFormat.fromHexDigits(escaped, at + 1, at + 3) : escaped.charAt(at));
            at += escape ? 3 : 1;
        }
        return Utf8.decode(bytes.toArray());
    }

    /** A value as a string, in which a path loses no byte. */
    public static String stringOf(Object value) {
        return value instanceof Path path ? written(path) : value.toString();
    }

    /**
     * The path that a string names. Java has already put U+FFFD in the arguments of the process, so a name with that
     * character stands for the entry of its folder that reads the same, if there is just one.
     *
     * @throws InvalidPathException if no file can have the name
     */
    public static Path parse(String written) {
        Path path = exactly(written);
        if (!mayBeLossy(written)) {
            return path;
        }
        Path found = path.isAbsolute() ? Path.of("/") : Path.of("");
        for (Path name : path) {
            found = found.resolve(soleEntryLike(found, name));
        }
        return found;
    }

    private static Path exactly(String written) {
        try {
            return Path.of(written);
        } catch (InvalidPathException e) {
            if (File.separatorChar != '/' || written.indexOf('\0') >= 0) {
                throw e;
            }
            Path path = Path.of(written.startsWith("/") ? "/" : "");
            for (String name : written.split("/", -1)) {
                String escaped = HexFormat.of().withPrefix("%").formatHex(Utf8.encode(name));
                path = name.isEmpty()
                        ? path
                        : path.resolve(Path.of(URI.create("file:///" + escaped)).getName(0));
            }
            return path;
        }
    }

    private static Path soleEntryLike(Path folder, Path name) {
        if (!mayBeLossy(name.toString()) || Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            return name;
        }
        String wanted = written(name);
        List<Path> fitting = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Path own = entry.getName(entry.getNameCount() - 1);
                if (own.toString().equals(wanted)) {
                    fitting.add(own);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            return name;
        }
        return fitting.size() == 1 ? fitting.get(0) : name;
    }
}

package stet.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** A link to one server. Paths are the server's own. One thread uses it at a time, except that any may abort it. */
interface Connection {
    /** {@code line} is how the server lists it. {@code mode} is its permissions, or -1. */
    record Entry(String name, boolean folder, boolean link, long size, Instant modified, int mode, String line) {
        boolean isLike(Entry other) {
            return size == other.size && modified.equals(other.modified);
        }
    }

    /** The folder that one is in after logging in. */
    String home();

    /** What a path leads to, through any link. */
    Optional<Entry> find(String path) throws IOException;

    /** The file that a path leads to, where the protocol can tell. */
    String resolve(String path) throws IOException;

    List<Entry> list(String folder) throws IOException;

    void download(String path, OutputStream to) throws IOException;

    /** Makes a new file, with the permissions of {@code like} if it is given, and returns only when the server has all of it. */
    void upload(String path, Contents contents, @Nullable Entry like, Progress progress) throws IOException;

    /** Gives a file another name, in place of any that has it. */
    void rename(String from, String to) throws IOException;

    void delete(String path, boolean folder) throws IOException;

    void makeFolder(String path) throws IOException;

    /** Asks the server, which also keeps it from logging an idle user out. */
    boolean isAlive();

    void abort();
}

package stet.app;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import stet.commands.file.FileArgument;
import stet.core.document.Document;
import stet.core.loop.EditorLoop;
import stet.core.param.Arguments;
import stet.core.prompt.Request;
import stet.core.state.Home;
import stet.text.file.FileNames;
import stet.text.file.NewFile;
import stet.text.work.Daemon;

/**
 * Lets a later launch hand its files to a window that is already open. The socket lies in a folder that only the user
 * can enter, and all that can be asked through it is to open files.
 */
final class Instance {
    private static final int VERSION = 1;
    private static final int MOST_ITEMS = 100_000;
    private static final int POLL_MILLIS = 200;

    private final Path socket;

    /** Each display has its own, so that a window never opens on another screen. */
    Instance(Home home, String display) {
        this.socket = home.state().resolve("run").resolve(Integer.toHexString(display.hashCode()));
    }

    /** Returns false if no window is listening. With {@code wait}, returns only when the files have been closed. */
    boolean handOver(List<FileArgument> files, boolean wait) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
            out.writeInt(VERSION);
            out.writeBoolean(wait);

            out.writeInt(files.size());
            for (FileArgument file : files) {
                out.writeUTF(FileNames.written(file.file().toAbsolutePath()));
                out.writeInt(file.how().written().size());
                for (Map.Entry<String, String> entry : file.how().written().entrySet()) {
                    out.writeUTF(entry.getKey());
                    out.writeUTF(entry.getValue());
                }
            }
            out.flush();
            InputStream in = Channels.newInputStream(channel);
            boolean taken = in.read() >= 0;
            // The window closes the connection when there is nothing more to wait for.
            in.readAllBytes();
            return taken;
        } catch (IOException e) {
            return false;
        }
    }

    /** Takes later launches' files, unless another window does already or the socket cannot be made. */
    void listen(EditorLoop loop) {
        Daemon.start("instance", () -> {
            try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
                NewFile.createPrivateFolder(requireNonNull(socket.getParent()));
                if (isAnswered()) {
                    return;
                }
                Files.deleteIfExists(socket);
                server.bind(UnixDomainSocketAddress.of(socket));
                socket.toFile().deleteOnExit();
                while (server.isOpen()) {
                    SocketChannel client = server.accept();
                    Daemon.start("instance-client", () -> serve(client, loop));
                }
            } catch (IOException | UnsupportedOperationException e) {
                // Later launches then open windows of their own.
            }
        });
    }

    private boolean isAnswered() {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            return channel.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private static void serve(SocketChannel client, EditorLoop loop) {
        try (client) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(client));
            if (in.readInt() != VERSION) {
                return;
            }
            boolean wait = in.readBoolean();

            Set<Document> opened = ConcurrentHashMap.newKeySet();
            for (int count = Math.min(MOST_ITEMS, in.readInt()); count > 0; count--) {
                Path path = FileNames.parse(in.readUTF());
                Map<String, String> how = new HashMap<>();
                for (int left = Math.min(MOST_ITEMS, in.readInt()); left > 0; left--) {
                    how.put(in.readUTF(), in.readUTF());
                }
                loop.post(session -> {
                    new FileArgument(path, new Arguments(how)).open(session);
                    opened.add(session.document());
                });
            }
            CompletableFuture<Void> done = new CompletableFuture<>();
            loop.post(session -> {
                session.dialogue().request(Request.RAISE);
                done.complete(null);
            });
            client.write(ByteBuffer.allocate(1));
            done.join();
            while (wait && !opened.isEmpty()) {
                Thread.sleep(POLL_MILLIS);
                loop.postViewOnly(
                        session -> opened.retainAll(session.workspace().documents()));
            }
        } catch (IOException | InterruptedException | InvalidPathException e) {
            // The other launch has gone, or made no sense.
        }
    }
}

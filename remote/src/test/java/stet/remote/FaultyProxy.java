package stet.remote;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import stet.text.work.Daemon;

/** Passes connections on to a port on this machine, and can cut or stall them. */
final class FaultyProxy implements AutoCloseable {
    private final ServerSocket front = new ServerSocket(0, 9, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    /** How many more bytes may go to the server. */
    final AtomicLong allowance = new AtomicLong(Long.MAX_VALUE);

    volatile boolean stalled;

    FaultyProxy(int port) throws IOException {
        Daemon.start("relay", () -> {
            try {
                while (true) {
                    Socket client = front.accept();
                    Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                    Collections.addAll(sockets, client, server);
                    Daemon.start("up", () -> pump(client, server, allowance));
                    Daemon.start("down", () -> pump(server, client, new AtomicLong(Long.MAX_VALUE)));
                }
            } catch (IOException e) {
                // It has been closed.
            }
        });
    }

    private void pump(Socket from, Socket to, AtomicLong left) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[16 << 10];
            for (int count; (count = from.getInputStream().read(bytes)) > 0 && left.addAndGet(-count) > 0; ) {
                to.getOutputStream().write(bytes, 0, stalled ? 0 : count);
            }
        } catch (IOException e) {
            // The other direction has ended.
        }
    }

    int port() {
        return front.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        front.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}

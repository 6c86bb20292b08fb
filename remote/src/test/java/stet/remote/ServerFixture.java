package stet.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.core.command.Registry;
import stet.core.param.Address;

/** What the tests of both protocols share. */
final class ServerFixture {
    private static final Registry REGISTRY = Catalog.registry(List.of(new RemoteFeature()));

    private ServerFixture() {}

    static TestEditor editor(Path home) {
        System.setProperty(Address.COPIES, home.resolve("copies").toString());
        return new TestEditor(REGISTRY, home, "Untitled 1", "|").sized(20, 80);
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static void shell(Path folder, String script) throws Exception {
        Process process = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}

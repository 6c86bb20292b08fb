package stet.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;

/** PDF, and SFTP from OpenSSH's server on this machine. */
final class OutputBench {
    private final BenchFolder lab;
    private final ResultTable table;

    OutputBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
    }

    void run() throws IOException, InterruptedException {
        BenchFolder.Run pdf = lab.run(
                List.of(
                        lab.stet(),
                        "--batch",
                        "-n",
                        "-e",
                        "export-pdf to=ours.pdf pages=1-2000",
                        lab.workload("log", 200)),
                "output");
        lab.shell("pdfinfo ours.pdf | grep 'Pages: *2000' && rm ours.pdf");
        table.alone("a PDF of 2,000 pages", pdf.millis(), "≤ 400 MB", pdf.peakKilobytes());
        fetch();
    }

    private void fetch() throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path ssh = lab.folder().resolve(".ssh");
        lab.shell("""
        rm -rf .ssh; mkdir -m 700 .ssh; cd .ssh
        for name in host id_ed25519; do ssh-keygen -q -t ed25519 -N '' -f $name; done
        echo "[127.0.0.1]:%d $(cat host.pub)" >known_hosts
        [ $(id -u) != 0 ] || mkdir -p /run/sshd
        """.formatted(port));
        Process server = lab.process(List.of(
                        "/usr/sbin/sshd",
                        "-D",
                        "-f",
                        "/dev/null",
                        "-h",
                        ssh + "/host",
                        "-o",
                        "ListenAddress=127.0.0.1:" + port,
                        "-o",
                        "AuthorizedKeysFile=" + ssh + "/id_ed25519.pub",
                        "-o",
                        "StrictModes=no",
                        "-o",
                        "PidFile=none",
                        "-o",
                        "Subsystem=sftp internal-sftp"))
                .start();
        try {
            Thread.sleep(500);
            Path file = lab.folder().resolve(lab.workload("log", 200));
            new Race(lab, table, 5)
                    .run(
                            "open 200 MB over SFTP",
                            List.of(
                                    "env",
                                    "STET_JAVA_OPTIONS=-Duser.home=" + lab.folder(),
                                    lab.stet(),
                                    "--batch",
                                    "-n",
                                    "-e",
                                    "end-of-file",
                                    "sftp://127.0.0.1:" + port + file),
                            List.of(
                                    "sftp",
                                    "-q",
                                    "-F",
                                    "/dev/null",
                                    "-P",
                                    "" + port,
                                    "-i",
                                    ssh + "/id_ed25519",
                                    "-o",
                                    "UserKnownHostsFile=" + ssh + "/known_hosts",
                                    "127.0.0.1:" + file,
                                    "fetched"),
                            "sftp",
                            2);
            lab.shell("cmp fetched " + file + " && rm fetched");
        } finally {
            server.destroy();
        }
    }
}

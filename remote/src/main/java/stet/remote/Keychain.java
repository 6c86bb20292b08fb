package stet.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import stet.core.settings.Settings;
import stet.text.bytes.Utf8;

/** The system's store of passwords, through its own program. A password goes to that on its input, never as an argument. */
record Keychain(String program) {
    static Keychain of(Settings settings) {
        String own = settings.get(RemoteSetting.KEYCHAIN);
        return new Keychain(
                !own.isEmpty()
                        ? own
                        : System.getProperty("os.name", "").startsWith("Mac") ? "security" : "secret-tool");
    }

    Optional<String> find(String login) {
        return run(
                        program.equals("security")
                                ? List.of("find-generic-password", "-s", "stet", "-a", login, "-w")
                                : List.of("lookup", "service", "stet", "login", login),
                        "")
                .map(password -> password.replaceAll("\\R$", ""))
                .filter(password -> !password.isEmpty());
    }

    boolean store(String login, String password) {
        return (program.equals("security")
                        ? run(
                                List.of("-i"),
                                "add-generic-password -U -s stet -a \"" + login.replaceAll("[\"\\\\]", "") + "\" -X "
                                        + HexFormat.of().formatHex(Utf8.encode(password)) + "\n")
                        : run(List.of("store", "--label=Stet: " + login, "service", "stet", "login", login), password))
                .isPresent();
    }

    void forget(String login) {
        run(
                program.equals("security")
                        ? List.of("delete-generic-password", "-s", "stet", "-a", login)
                        : List.of("clear", "service", "stet", "login", login),
                "");
    }

    private Optional<String> run(List<String> arguments, String input) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of(program), arguments.stream())
                            .toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(Utf8.encode(input));
            }
            if (!process.waitFor(1, TimeUnit.MINUTES)) {
                process.destroy();
                return Optional.empty();
            }
            return process.exitValue() == 0
                    ? Optional.of(Utf8.decode(process.getInputStream().readAllBytes()))
                    : Optional.empty();
        } catch (IOException | InterruptedException e) {
            return Optional.empty();
        }
    }
}

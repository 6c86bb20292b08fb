package stet.language.symbols;

import static stet.language.symbols.SymbolsFeature.MESSAGES;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import stet.commands.tools.ToolProcess;
import stet.commands.tools.ToolVariables;
import stet.core.command.Session;
import stet.core.param.Param;
import stet.text.file.NewFile;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Runs Universal Ctags. It is told to read no options from any folder, so a checkout cannot give it any. Any thread may use it. */
record Ctags(String program, String options, Storage storage) {
    private static final int MOST_SYMBOLS = 2_000_000;
    private static final long LARGEST = 64 << 20;

    static Ctags of(Session session) {
        session.restrictedMode().refuseIfRestricted();
        String program = session.settings().get(SymbolSetting.CTAGS_PROGRAM);
        Path beside = Objects.requireNonNullElse(session.setup().lists().folder(), Path.of(""))
                .resolve(Param.toPath(program));
        return new Ctags(
                program.contains("/") ? beside.toString() : program,
                session.settings().get(SymbolSetting.CTAGS_OPTIONS),
                session.setup().storage());
    }

    /** The symbols of a text, which need not have been saved. Its name tells its language. */
    List<Symbol> of(Text text, String name, Path key, Progress progress) {
        if (text.length() > LARGEST) {
            throw MESSAGES.failure("symbols.too-large", name);
        }
        try {
            NewFile.createPrivateFolder(storage.spillFolder());
            Path folder = Files.createTempDirectory(storage.spillFolder(), "tags");
            Path copy = folder.resolve(name.replaceAll("[^\\w.+-]", "_"));
            try {
                try (FileChannel out =
                        FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    text.writeTo(out, progress);
                }
                return of(List.of(copy), progress).stream()
                        .map(symbol -> symbol.in(key))
                        .toList();
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-spill", storage.spillFolder(), e);
        }
    }

    /** The paths are absolute, so none can be taken for an option. */
    List<Symbol> of(List<Path> files, Progress progress) {
        List<String> command = new ArrayList<>(List.of(
                program,
                "--quiet",
                "--options=NONE",
                "--sort=no",
                "--excmd=pattern",
                "--fields=nKsS",
                "-G",
                "-f",
                "-"));
        command.addAll(ToolVariables.split(options));
        command.addAll(List.of("-L", "-"));
        Text names = Text.of(files.stream()
                .map(file -> file.toAbsolutePath() + "\n")
                .filter(name -> name.lines().count() == 1)
                .collect(Collectors.joining()));
        Map<String, Path> paths = new HashMap<>();
        List<Symbol> symbols = new ArrayList<>();
        List<String> complaints = new ArrayList<>();
        int status;
        try {
            status = ToolProcess.start(new ProcessBuilder(command).redirectErrorStream(true))
                    .converse(names, progress, lines -> {
                        for (String line : lines) {
                            Symbol.parse(line, file -> paths.computeIfAbsent(file, Param::toPath))
                                    .ifPresentOrElse(symbols::add, () -> complaints.add(line));
                        }
                        if (symbols.size() > MOST_SYMBOLS) {
                            throw MESSAGES.failure("symbols.too-many", Messages.number(MOST_SYMBOLS));
                        }
                    });
        } catch (IOException e) {
            throw MESSAGES.failure("symbols.no-ctags", program);
        }
        if (status != 0) {
            throw MESSAGES.failure(
                    "symbols.failed", program, complaints.stream().findFirst().orElse(""));
        }
        symbols.removeIf(symbol -> symbol.name().startsWith("__anon"));
        return symbols;
    }
}

package stet.commands.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import stet.commands.file.OpenCommands;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.CommandLine;
import stet.core.param.Param;

/** A program to run, and how. Values from the document become arguments or environment variables, and never part of a shell's line. */
record Tool(Arguments how, ToolVariables variables) {
    enum Output {
        PANEL,
        DOCUMENT,
        SELECTION,
        NONE
    }

    enum Saved {
        NONE,
        FILE,
        ALL
    }

    static final Param<String> PROGRAM = Param.of("program", Param.Kind.PATH, Function.identity());
    static final Param<String> ARGUMENTS = Param.text("arguments").orElse("");
    static final Param<String> FOLDER =
            Param.of("folder", Param.Kind.PATH, Function.identity()).optional();
    static final Param<Output> OUTPUT = Param.choice("output", Output.PANEL);
    static final Param<Saved> SAVE = Param.choice("save", Saved.NONE);
    static final Param<Boolean> SHELL = Param.flag("shell", false);
    static final Param<Boolean> MINIMIZE = Param.flag("minimize", false);
    static final Param<Boolean> SLASHES = Param.flag("slashes", false);
    static final Param<Boolean> WAIT = Param.flag("wait", false);
    static final List<Param<?>> OPTIONS = List.of(ARGUMENTS, FOLDER, OUTPUT, SAVE, SHELL, MINIMIZE, SLASHES, WAIT);

    /** The link, document or folder that stands in place of a program, if one does. */
    Optional<String> target() {
        if (how.get(PROGRAM).matches("(?is)(https?://|mailto:).*")) {
            return Optional.of(variables.expand(how.get(PROGRAM), value -> URLEncoder.encode(value, UTF_8)));
        }
        Path named = Param.toPath(variables.expand(how.get(PROGRAM), UnaryOperator.identity()));
        boolean runs = how.get(SHELL)
                || !named.isAbsolute()
                || !Files.exists(named)
                || (!Files.isDirectory(named)
                        && (File.separatorChar == '/'
                                ? Files.isExecutable(named)
                                : named.toString().matches("(?i).*\\.(exe|com|bat|cmd)")));
        return runs ? Optional.empty() : Optional.of(named.toString());
    }

    List<String> command() {
        if (how.get(SHELL)) {
            String line = (how.get(PROGRAM) + " " + how.get(ARGUMENTS)).strip();
            // cmd expands !NAME! after it has parsed the line, so a value cannot be taken for syntax, as one in %NAME%
            // could.
            return File.separatorChar == '/'
                    ? List.of("sh", "-c", line)
                    : List.of("cmd", "/v:on", "/c", line.replaceAll("\\$(\\w+)", "!STET_$1!"));
        }
        List<String> command =
                new ArrayList<>(List.of(Param.toPath(variables.expand(how.get(PROGRAM), UnaryOperator.identity()))
                        .toString()));
        for (String word : ToolVariables.split(how.get(ARGUMENTS))) {
            String argument = variables.expand(word, UnaryOperator.identity());
            // A file whose name starts with a dash must not become an option.
            String safe = argument.startsWith("-") && word.matches("\\$(File|filename|Name|basename)\\b.*")
                    ? "./" + argument
                    : argument;
            command.add(how.get(SLASHES) ? safe.replace('\\', '/') : safe);
        }
        return command;
    }

    Path folder(Session session) {
        Path usual = session.dialogue().isInteractive()
                ? OpenCommands.folder(session)
                : session.workspace().folder();
        return how.find(FOLDER)
                .map(folder -> usual.resolve(Param.toPath(variables.expand(folder, UnaryOperator.identity()))))
                .orElse(usual);
    }

    ProcessBuilder builder(Session session) {
        Path folder = folder(session);
        if (!Files.isDirectory(folder)) {
            throw MESSAGES.failure("tool.no-folder", folder);
        }
        ProcessBuilder builder = new ProcessBuilder(command()).directory(folder.toFile());
        if (how.get(SHELL)) {
            variables
                    .all()
                    .forEach((name, value) ->
                            builder.environment().put((File.separatorChar == '/' ? "" : "STET_") + name, value));
        }
        return builder;
    }

    ToolProcess start(Session session) {
        ProcessBuilder builder = builder(session).redirectErrorStream(true);
        try {
            ToolProcess child = ToolProcess.start(
                    how.get(OUTPUT) == Output.NONE ? builder.redirectOutput(ProcessBuilder.Redirect.DISCARD) : builder);
            if (how.get(OUTPUT) == Output.NONE) {
                child.process().getOutputStream().close();
            }
            return child;
        } catch (IOException e) {
            throw MESSAGES.failure("tool.missing", command().get(0));
        }
    }

    String written() {
        return command().stream().map(CommandLine::quote).collect(Collectors.joining(" "));
    }
}

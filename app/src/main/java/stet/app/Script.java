package stet.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.macro.library.Dialect;
import stet.macro.play.Macro;
import stet.macro.play.Playback;
import stet.macro.play.StetScript;
import stet.text.message.Failure;
import stet.text.rope.Contents;

/** The steps of a batch run, all read and checked before any file is touched. */
record Script(List<Line> lines) {

    private static final String FOREIGN = "foreign-macro";

    /** {@code place} says where it came from, unless it is the only step. */
    record Line(Invocation invocation, String place) {}

    /** @param macros the user's folder of them, which is tried for a bare name that is not in the current folder */
    static Script read(List<Options.Step> steps, Registry registry, Path macros) {
        List<Line> lines = new ArrayList<>();
        for (Options.Step step : steps) {
            if (step.macro()) {
                Path file = Param.toPath(step.text());
                boolean saved =
                        file.getParent() == null && !Files.exists(file) && Files.isRegularFile(macros.resolve(file));
                readMacro(saved ? macros.resolve(file) : file, registry, lines);
            } else {
                lines.add(line(
                        step.text(),
                        steps.size() == 1 ? "" : Options.WORDS.get("step", steps.indexOf(step) + 1),
                        registry));
            }
        }
        return new Script(lines);
    }

    private static Line line(String text, String place, Registry registry) {
        try {
            return new Line(registry.parse(text).requireComplete(), place);
        } catch (Failure e) {
            throw e.at(place);
        }
    }

    private static void readMacro(Path file, Registry registry, List<Line> lines) {
        Macro macro = Dialect.read(file, registry);
        if (macro instanceof StetScript script) {
            script.steps().forEach(step -> lines.add(line(step.invocation().toString(), step.place(), registry)));
        } else {
            lines.add(new Line(
                    new Invocation(
                            Command.named(FOREIGN, Access.EDITOR)
                                    .does((session, arguments) -> Playback.run(session, macro)),
                            Arguments.NONE),
                    ""));
        }
    }

    /** Whether it has a macro of another editor's, whose result is whichever document it ends in. */
    boolean isForeign() {
        return lines.stream()
                .anyMatch(line -> line.invocation().command().name().equals(FOREIGN));
    }

    /**
     * Runs the steps on a session's document.
     *
     * @param wanted whether the text will be written anywhere
     * @return the text as a stream, if the last step was left to run while it is written
     */
    Optional<Contents> run(Session session, boolean wanted) {
        Document document = session.document();
        for (int i = 0; i < lines.size() && session.wantsMoreSteps(); i++) {
            Line line = lines.get(i);
            Optional<Command.Streamer> streamer = line.invocation().command().streamer();
            try {
                // Encrypting goes through its input twice, which would run a streamed step twice.
                boolean direct = session.document() == document
                        && document.format().isDirect()
                        && document.secret().isEmpty()
                        && !document.is(Document.Flag.READ_ONLY);
                if (wanted && i == lines.size() - 1 && streamer.isPresent() && direct) {
                    return streamer.get().result(session, line.invocation().arguments());
                }
                session.run(line.invocation());
            } catch (Failure e) {
                throw e.at(line.place());
            }
        }
        return Optional.empty();
    }
}

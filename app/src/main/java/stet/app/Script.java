package stet.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Invocation;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Param;
import stet.text.bytes.Utf8;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The steps of a batch run, all read and checked before any file is touched. */
record Script(List<Line> lines) {
    private static final int LARGEST = 64 << 20;

    /** {@code place} says where it came from, unless it is the only step. */
    record Line(Invocation invocation, String place) {}

    static Script read(List<Options.Step> steps, Registry registry, Storage storage) {
        List<Line> lines = new ArrayList<>();
        for (Options.Step step : steps) {
            if (step.macro()) {
                readMacro(Param.toPath(step.text()), registry, storage, lines);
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

    private static void readMacro(Path file, Registry registry, Storage storage, List<Line> lines) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".stet")) {
            throw Options.WORDS.failure("unknown-macro-kind", file);
        }
        Text contents = storage.open(file, new Progress());
        if (contents.length() > LARGEST) {
            throw Options.WORDS.failure("macro-too-large", file);
        }
        Text text = FileFormat.of(contents, Encoding.UTF8, null).decode(contents, storage, new Progress());
        String source = text.string(0, text.length());
        if (source.indexOf('\0') >= 0 || source.codePoints().anyMatch(Utf8::isInvalidByte)) {
            throw Strings.SAID.failure("not-utf-8", file);
        }
        int number = 0;
        for (String line : source.lines().toList()) {
            number++;
            if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
                lines.add(line(line, Strings.SAID.get("file-line", file, number), registry));
            }
        }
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
                boolean direct = session.document() == document
                        && document.format().isDirect()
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

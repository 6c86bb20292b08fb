package stet.terminal.prompts;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stet.core.loop.EditorLoop;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.Palette;
import stet.core.prompt.PrintPreview;
import stet.core.prompt.Prompt;
import stet.core.prompt.SettingsPrompt;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.device.Input;
import stet.terminal.device.Tty;

/** Something drawn over the text that has the keyboard until it is done. */
public interface Overlay {
    /** Draws it within {@code room}, which is the screen less its bars. */
    void draw(Canvas canvas, Area room);

    void take(Input input);

    /** The key of the hint line's words. */
    String hints();

    void dismiss();

    /** Shows the next prompt in place of its own, if it can. */
    default boolean takes(Prompt<?> next) {
        return false;
    }

    static Overlay of(Prompt<?> prompt, EditorLoop loop) {
        if (prompt instanceof Form form) {
            return new FormOverlay(form, arguments -> loop.answer(form, arguments));
        } else if (prompt instanceof PrintPreview preview) {
            return new PreviewOverlay(preview, loop);
        } else if (prompt instanceof SettingsPrompt settingsPrompt) {
            return new SettingsOverlay(settingsPrompt, loop);
        } else if (prompt instanceof Palette palette) {
            return new PaletteOverlay(palette, loop);
        } else if (prompt instanceof Prompt.Question question) {
            return new QuestionOverlay(question, loop);
        }
        Prompt.FileChoice choice = (Prompt.FileChoice) prompt;
        // A slip leaves the prompt open, with what was typed.
        Param<Path> path = Param.of("path", Param.Kind.PATH, typed -> {
            Path file = Param.toPath(typed);
            Path folder = file.toAbsolutePath().getParent();
            if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
                throw Tty.WORDS.failure(
                        Files.isDirectory(file) ? "path.is-folder" : "path.no-folder", String.valueOf(folder));
            }
            return file;
        });
        String start = shortName(choice.start())
                + (choice.saving() || shortName(choice.start()).isEmpty() ? "" : File.separator);
        Form.Field field = new Form.Field(path, loop.names().get("param.path"), "", start, choice.history());
        return new FormOverlay(
                new Form(choice.title(), "", List.of(field)),
                arguments -> loop.answer(choice, arguments == null ? null : List.of(arguments.get(path))));
    }

    private static String shortName(Path path) {
        Path here = Path.of("").toAbsolutePath();
        return (path.startsWith(here) ? here.relativize(path) : path).toString();
    }
}

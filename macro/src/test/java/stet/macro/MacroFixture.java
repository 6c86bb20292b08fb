package stet.macro;

import java.nio.file.Path;
import java.util.stream.Stream;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.param.Arguments;
import stet.language.LanguageFeature;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.play.Macro;
import stet.macro.play.Playback;

/** Sessions that have this module's commands. */
public final class MacroFixture {
    public static final Registry REGISTRY =
            Catalog.registry(Stream.concat(LanguageFeature.all().stream(), MacroFeatures.all().stream())
                    .toList());

    private MacroFixture() {}

    public static TestEditor editor(Path home, String marked) {
        return new TestEditor(REGISTRY, home, "a.txt", marked);
    }

    /** Runs statements of Boxer's language. */
    public static TestEditor boxer(TestEditor editor, String statements) {
        return play(
                editor,
                BoxerFunctions.compile(
                        "m.bm", "macro m() { int i, j, k, n; float x; char c; string s, t;\n" + statements + "\n}"));
    }

    public static TestEditor play(TestEditor editor, Macro macro) {
        editor.session.run(new Invocation(
                Command.named("test", Access.EDITOR).does((session, arguments) -> Playback.run(session, macro)),
                Arguments.NONE));
        return editor;
    }

    public static String quoted(Path path) {
        return '"' + path.toString() + '"';
    }
}

package stet.macro;

import java.nio.file.Path;
import stet.editor.Rig;
import stet.editor.catalog.Catalog;
import stet.editor.command.Command;
import stet.editor.command.Invocation;
import stet.editor.command.Registry;
import stet.editor.param.Arguments;
import stet.language.LanguageExtension;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.play.Macro;
import stet.macro.play.Playback;

/** Sessions that have this module's commands. */
public final class Studio {
    public static final Registry REGISTRY = Catalog.registry(new LanguageExtension(), new MacroExtension());

    private Studio() {}

    public static Rig rig(Path home, String marked) {
        return new Rig(REGISTRY, home, "a.txt", marked);
    }

    /** Runs statements of Boxer's language. */
    public static Rig boxer(Rig rig, String statements) {
        return play(
                rig,
                BoxerFunctions.compile(
                        "m.bm", "macro m() { int i, j, k, n; float x; char c; string s, t;\n" + statements + "\n}"));
    }

    public static Rig play(Rig rig, Macro macro) {
        rig.session.run(new Invocation(
                Command.named("test").does((session, arguments) -> Playback.run(session, macro)), Arguments.NONE));
        return rig;
    }

    public static String quoted(Path path) {
        return '"' + path.toString() + '"';
    }
}

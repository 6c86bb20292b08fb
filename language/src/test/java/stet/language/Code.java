package stet.language;

import java.nio.file.Path;
import stet.editor.Rig;
import stet.editor.catalog.Catalog;
import stet.editor.command.Registry;

/** Makes rigs that know languages. */
public final class Code {
    private static final Registry REGISTRY = Catalog.registry(new LanguageExtension());

    private Code() {}

    public static Rig rig(Path home, String name, String marked) {
        return new Rig(REGISTRY, home, name, marked).sized(30, 100);
    }
}

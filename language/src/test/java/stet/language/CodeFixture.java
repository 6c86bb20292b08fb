package stet.language;

import java.nio.file.Path;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.core.command.Registry;

/** Makes rigs that know languages. */
public final class CodeFixture {
    private static final Registry REGISTRY = Catalog.registry(LanguageFeature.all());

    private CodeFixture() {}

    public static TestEditor editor(Path home, String name, String marked) {
        return new TestEditor(REGISTRY, home, name, marked).sized(30, 100);
    }
}

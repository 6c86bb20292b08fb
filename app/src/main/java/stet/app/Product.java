package stet.app;

import stet.editor.catalog.Catalog;
import stet.editor.command.Registry;
import stet.language.LanguageExtension;
import stet.macro.MacroExtension;
import stet.print.PrintExtension;
import stet.remote.RemoteExtension;

/** Puts the modules together. */
final class Product {
    private Product() {}

    static Registry registry() {
        return Catalog.registry(
                new LanguageExtension(), new PrintExtension(), new RemoteExtension(), new MacroExtension());
    }
}

package stet.app;

import stet.editor.catalog.Catalog;
import stet.editor.command.Registry;
import stet.language.LanguageExtension;

/** Puts the modules together. */
final class Product {
    private Product() {}

    static Registry registry() {
        return Catalog.registry(new LanguageExtension());
    }
}

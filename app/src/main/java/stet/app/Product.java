package stet.app;

import stet.commands.Catalog;
import stet.core.command.Registry;
import stet.language.LanguageFeatures;
import stet.macro.MacroFeatures;
import stet.print.PrintFeature;
import stet.remote.RemoteFeature;

/** Puts the modules together. */
final class Product {
    private Product() {}

    static Registry registry() {
        return Catalog.registry(new LanguageFeatures(), new PrintFeature(), new RemoteFeature(), new MacroFeatures());
    }
}

package stet.app;

import java.util.ArrayList;
import java.util.List;
import stet.commands.Catalog;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.language.LanguageFeature;
import stet.macro.MacroFeatures;
import stet.print.PrintFeature;
import stet.remote.RemoteFeature;

/** Puts the modules together. */
final class Product {
    private Product() {}

    static Registry registry() {
        List<Feature> others = new ArrayList<>(LanguageFeature.all());
        others.add(new PrintFeature());
        others.add(new RemoteFeature());
        others.addAll(MacroFeatures.all());
        return Catalog.registry(others);
    }
}

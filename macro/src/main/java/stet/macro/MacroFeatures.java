package stet.macro;

import java.util.List;
import stet.core.command.Feature;
import stet.macro.emacs.EmacsFeature;
import stet.macro.library.MacroFeature;

/** Lists the features of this module. */
public final class MacroFeatures {
    private MacroFeatures() {}

    public static List<Feature> all() {
        return List.of(new MacroFeature(), new EmacsFeature());
    }
}

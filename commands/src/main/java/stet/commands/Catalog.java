package stet.commands;

import java.util.ArrayList;
import java.util.List;
import stet.commands.accessories.AccessoriesFeature;
import stet.commands.appearance.AppearanceFeature;
import stet.commands.clipboard.ClipboardFeature;
import stet.commands.compare.CompareFeature;
import stet.commands.encryption.EncryptionFeature;
import stet.commands.explorer.ExplorerFeature;
import stet.commands.file.FileFeature;
import stet.commands.filesearch.FileSearchFeature;
import stet.commands.filter.FilterFeature;
import stet.commands.format.FormatFeature;
import stet.commands.help.HelpFeature;
import stet.commands.hex.HexFeature;
import stet.commands.history.HistoryFeature;
import stet.commands.insert.InsertFeature;
import stet.commands.keymaps.KeymapFeature;
import stet.commands.layout.LayoutFeature;
import stet.commands.lines.LinesFeature;
import stet.commands.marks.MarksFeature;
import stet.commands.motion.MotionFeature;
import stet.commands.palette.PaletteFeature;
import stet.commands.panel.PanelFeature;
import stet.commands.preferences.PreferencesFeature;
import stet.commands.project.ProjectFeature;
import stet.commands.rectangle.RectangleFeature;
import stet.commands.search.SearchFeature;
import stet.commands.table.TableFeature;
import stet.commands.tools.ToolsFeature;
import stet.commands.typing.TypingFeature;
import stet.core.command.Feature;
import stet.core.command.Registry;

/** Lists the everyday features. */
public final class Catalog {
    private Catalog() {}

    /** A registry of the everyday features and then others. Those that scripts use most come first, and so load first. */
    public static Registry registry(List<Feature> others) {
        List<Feature> all = new ArrayList<>(List.of(
                new SearchFeature(),
                new TypingFeature(),
                new HistoryFeature(),
                new MotionFeature(),
                new ClipboardFeature(),
                new RectangleFeature(),
                new LinesFeature(),
                new TableFeature(),
                new FilterFeature(),
                new FileSearchFeature(),
                new CompareFeature(),
                new FormatFeature(),
                new InsertFeature(),
                new MarksFeature(),
                new FileFeature(),
                new EncryptionFeature(),
                new ExplorerFeature(),
                new PanelFeature(),
                new HexFeature(),
                new LayoutFeature(),
                new PreferencesFeature(),
                new PaletteFeature(),
                new ProjectFeature(),
                new KeymapFeature(),
                new AppearanceFeature(),
                new AccessoriesFeature(),
                new ToolsFeature(),
                new HelpFeature()));
        all.addAll(others);
        return new Registry(all);
    }
}

package stet.window.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Image;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.keys.MenuItem;
import stet.core.param.Param;

/** The icon of a button: one of the icon font's by its name, or the user's own image. */
public final class Icons {
    private static final Map<String, Codicons> USUAL = Map.ofEntries(
            Map.entry("new", Codicons.NEW_FILE),
            Map.entry("open", Codicons.FOLDER_OPENED),
            Map.entry("save", Codicons.SAVE),
            Map.entry("save-all", Codicons.SAVE_ALL),
            Map.entry("undo", Codicons.DISCARD),
            Map.entry("redo", Codicons.REDO),
            Map.entry("find", Codicons.SEARCH),
            Map.entry("replace", Codicons.REPLACE),
            Map.entry("go-to", Codicons.LIST_ORDERED),
            Map.entry("filter", Codicons.FILTER),
            Map.entry("toggle-table", Codicons.EDITOR_LAYOUT),
            Map.entry("compare", Codicons.DIFF),
            Map.entry("file-panel", Codicons.FILES),
            Map.entry("toggle name=wrap", Codicons.WORD_WRAP),
            Map.entry("toggle-whitespace", Codicons.WHITESPACE),
            Map.entry("split-right", Codicons.SPLIT_HORIZONTAL),
            Map.entry("split-down", Codicons.SPLIT_VERTICAL),
            Map.entry("palette", Codicons.SYMBOL_EVENT),
            Map.entry("settings", Codicons.SETTINGS_GEAR),
            Map.entry("close", Codicons.CLOSE),
            Map.entry("paste", Codicons.CLIPPY),
            Map.entry("help", Codicons.QUESTION),
            Map.entry("about", Codicons.INFO),
            Map.entry("toggle-hex", Codicons.FILE_BINARY),
            Map.entry("toggle-bookmark", Codicons.BOOKMARK),
            Map.entry("calendar", Codicons.CALENDAR),
            Map.entry("run-program", Codicons.TERMINAL),
            Map.entry("reload", Codicons.REFRESH),
            Map.entry("outline", Codicons.LIST_TREE));
    private static final int LARGEST = 4 << 20;

    private Icons() {}

    public static Optional<Icon> of(MenuItem item, int size) {
        return (item.icon().isEmpty()
                        ? Optional.<Icon>empty()
                        : Stream.of(Codicons.values())
                                .filter(icon -> icon.getDescription().equals("codicon-" + item.icon()))
                                .findFirst()
                                .<Icon>map(icon -> new Glyph(icon, size))
                                .or(() -> picture(item.icon(), size)))
                .or(() -> Optional.ofNullable(USUAL.get(item.line())).map(icon -> new Glyph(icon, size)));
    }

    /** An image with no transparency of its own is clear where it has the colour of its bottom left pixel. */
    private static Optional<Icon> picture(String name, int size) {
        try {
            Path file = Param.toPath(name);
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            BufferedImage read =
                    IcoFile.matches(bytes) ? IcoFile.read(bytes, UIScale.scale(size)) : ImageIO.read(file.toFile());
            if (read == null) {
                return Optional.empty();
            }
            BufferedImage image = new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_ARGB);
            int[] pixels = read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, read.getWidth());
            int clear = read.getColorModel().hasAlpha() ? 0 : read.getRGB(0, read.getHeight() - 1);
            image.setRGB(
                    0,
                    0,
                    read.getWidth(),
                    read.getHeight(),
                    IntStream.of(pixels)
                            .map(pixel -> pixel == clear ? 0 : pixel)
                            .toArray(),
                    0,
                    read.getWidth());
            int side = UIScale.scale(size);
            return Optional.of(new ImageIcon(new BaseMultiResolutionImage(
                    image.getScaledInstance(side, side, Image.SCALE_SMOOTH),
                    image.getScaledInstance(2 * side, 2 * side, Image.SCALE_SMOOTH))));
        } catch (IOException | RuntimeException e) {
            // The button then shows its name.
            return Optional.empty();
        }
    }
}

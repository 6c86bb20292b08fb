package stet.window.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.keys.MenuItem;

class IcoFileTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    /** Hides the top right pixel of four. The bottom row comes first. */
    private static final String MASK = "00000000 40000000";

    private record Image(int width, byte[] bytes) {}

    private static byte[] ico(Image... images) {
        int offset = 6 + 16 * images.length;
        ByteBuffer file = ByteBuffer.allocate(offset
                        + Arrays.stream(images)
                                .mapToInt(image -> image.bytes().length)
                                .sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) images.length);
        for (Image image : images) {
            file.put((byte) image.width())
                    .put((byte) image.width())
                    .put(new byte[6])
                    .putInt(image.bytes().length)
                    .putInt(offset);
            file.put(offset, image.bytes());
            offset += image.bytes().length;
        }
        return file.array();
    }

    /** A bitmap of two by two pixels, whose palette, pixels and mask are given in hex. */
    private static Image bitmap(int depth, int colors, String hex) {
        byte[] body = HexFormat.of().parseHex(hex.replace(" ", ""));
        ByteBuffer bytes = ByteBuffer.allocate(40 + body.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(40).putInt(2).putInt(4).putShort((short) 1).putShort((short) depth);
        return new Image(2, bytes.putInt(32, colors).put(40, body).array());
    }

    private static Image png(int width) throws IOException {
        BufferedImage image = new BufferedImage(width, width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0x80123456);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return new Image(width, out.toByteArray());
    }

    private static int[] pixels(Image image) throws IOException {
        return IcoFile.read(ico(image), 16).getRGB(0, 0, 2, 2, null, 0, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0000FF00 FF000000 80000000 00000000",
        "4, 2, 0000FF00 FF000000 10000000 00000000",
        "8, 2, 0000FF00 FF000000 01000000 00000000",
        "16, 0, 1F00007C 007C007C",
        "24, 0, FF0000 0000FF 0000 0000FF 0000FF 0000",
        "32, 0, FF000000 0000FF00 0000FF00 0000FF00"
    })
    void aBitmapOfEachDepthIsClearWhereItsMaskIsSet(int depth, int colors, String hex) throws IOException {
        assertThat(pixels(bitmap(depth, colors, hex + MASK))).containsExactly(RED, 0, BLUE, RED);
    }

    @Test
    void anAlphaChannelOverridesTheMask() throws IOException {
        assertThat(pixels(bitmap(32, 0, "FF000080 00000000 0000FFFF 0000FFFF" + MASK)))
                .containsExactly(RED, RED, 0x800000FF, 0);
    }

    @Test
    void aPngEntryKeepsItsTransparency() throws IOException {
        assertThat(pixels(png(2))).containsExactly(0x80123456, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"8, 16", "16, 16", "17, 32", "48, 256", "300, 256"})
    void theSmallestImageThatNeedsNoEnlargingIsChosen(int wanted, int chosen) throws IOException {
        assertThat(IcoFile.read(ico(png(32), png(256), png(16)), wanted).getWidth())
                .isEqualTo(chosen);
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() {
        byte[] whole = ico(bitmap(16, 0, "1F00007C 007C007C" + MASK));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> IcoFile.read(cut, 16));
        }
    }

    @Test
    void aButtonShowsAnIconFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("own.ico"), ico(bitmap(16, 0, "1F00007C 007C007C" + MASK)));
        assertThat(Icons.of(MenuItem.titled("insert text=x", "Ex", "").withIcon(file.toString()), 16))
                .containsInstanceOf(ImageIcon.class);
    }
}

package stet.window.look;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads a Windows icon or cursor file, which ImageIO cannot. The file is a directory of images of several sizes. Each is
 * a PNG, or an uncompressed bitmap followed by a mask of its transparent pixels.
 */
final class IcoFile {
    private static final int HEADER_BYTES = 6;
    private static final int ENTRY_BYTES = 16;
    private static final int LARGEST_SIDE = 256;
    private static final int PNG_SIGNATURE = 0x474E5089;
    private static final int OPAQUE = 0xFF000000;

    /** An entry of the directory. {@code depth} is in bits per pixel. */
    private record Entry(int width, int depth, int length, int offset) {}

    private IcoFile() {}

    /** Whether the bytes start as an icon (type 1) or a cursor (type 2) does. */
    static boolean matches(byte[] file) {
        return file.length >= HEADER_BYTES
                && file[0] == 0
                && file[1] == 0
                && (file[2] == 1 || file[2] == 2)
                && file[3] == 0;
    }

    /** The smallest image that is at least {@code width} pixels wide, or else the largest, in its greatest colour depth. */
    static BufferedImage read(byte[] file, int width) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        try {
            Entry entry = IntStream.range(0, Short.toUnsignedInt(bytes.getShort(4)))
                    .mapToObj(index -> entryAt(bytes, HEADER_BYTES + index * ENTRY_BYTES))
                    .min(Comparator.comparing((Entry each) -> each.width() < width)
                            .thenComparingInt(each -> Math.abs(each.width() - width))
                            .thenComparingInt(each -> -each.depth()))
                    .orElseThrow(() -> new IOException("the icon file has no image"));
            ByteBuffer image = bytes.slice(entry.offset(), entry.length()).order(ByteOrder.LITTLE_ENDIAN);
            return image.getInt(0) == PNG_SIGNATURE ? png(file, entry) : bitmap(image);
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the icon file is cut short", e);
        }
    }

    private static Entry entryAt(ByteBuffer bytes, int at) {
        int width = Byte.toUnsignedInt(bytes.get(at));
        return new Entry(
                width == 0 ? LARGEST_SIDE : width, bytes.getShort(at + 6), bytes.getInt(at + 8), bytes.getInt(at + 12));
    }

    private static BufferedImage png(byte[] file, Entry entry) throws IOException {
        BufferedImage image = ImageIO.read(
                new MemoryCacheImageInputStream(new ByteArrayInputStream(file, entry.offset(), entry.length())));
        if (image == null) {
            throw new IOException("the icon's PNG image is damaged");
        }
        return image;
    }

    /** The parts are a header, a palette if the depth is 8 or less, the pixels and the mask. Rows run from the bottom up. */
    private static BufferedImage bitmap(ByteBuffer bytes) throws IOException {
        int width = bytes.getInt(4);
        // The header counts the rows of the pixels and of the mask together.
        int height = bytes.getInt(8) / 2;
        int depth = bytes.getShort(14);
        boolean compressed = bytes.getInt(16) != 0;
        if (Math.min(width, height) < 1
                || Math.max(width, height) > LARGEST_SIDE
                || compressed
                || !List.of(1, 4, 8, 16, 24, 32).contains(depth)) {
            throw new IOException("the icon's bitmap is of an unknown kind");
        }
        int palette = bytes.getInt(0);
        int colors = bytes.getInt(32) == 0 && depth <= 8 ? 1 << depth : bytes.getInt(32);
        int pixels = palette + 4 * colors;
        int mask = pixels + height * rowBytes(width, depth);
        // Old 32-bit icons leave every alpha byte 0, and rely on the mask as the other depths do.
        boolean hasAlpha =
                depth == 32 && IntStream.range(0, width * height).anyMatch(i -> bytes.get(pixels + 4 * i + 3) != 0);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < height; row++) {
            for (int x = 0; x < width; x++) {
                int color = color(bytes, palette, pixels + row * rowBytes(width, depth), x, depth);
                if (!hasAlpha) {
                    color = packed(bytes, mask + row * rowBytes(width, 1), x, 1) == 1 ? 0 : color | OPAQUE;
                }
                image.setRGB(x, height - 1 - row, color);
            }
        }
        return image;
    }

    /** A row is padded to a multiple of four bytes. */
    private static int rowBytes(int width, int depth) {
        return (width * depth + 31) / 32 * 4;
    }

    private static int color(ByteBuffer bytes, int palette, int row, int x, int depth) {
        return switch (depth) {
            case 32 -> bytes.getInt(row + 4 * x);
            case 24 ->
                Short.toUnsignedInt(bytes.getShort(row + 3 * x))
                        | (Byte.toUnsignedInt(bytes.get(row + 3 * x + 2)) << 16);
            case 16 -> {
                int fiveBitsEach = bytes.getShort(row + 2 * x);
                yield (widen(fiveBitsEach >> 10) << 16) | (widen(fiveBitsEach >> 5) << 8) | widen(fiveBitsEach);
            }
            default -> bytes.getInt(palette + 4 * packed(bytes, row, x, depth));
        };
    }

    /** Scales the lowest five bits to eight. */
    private static int widen(int bits) {
        return (bits & 31) * 255 / 31;
    }

    /** The value of a pixel of eight bits or fewer. The leftmost pixel of a byte is in its highest bits. */
    private static int packed(ByteBuffer bytes, int row, int x, int depth) {
        int bit = x * depth;
        return (bytes.get(row + bit / 8) >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }
}

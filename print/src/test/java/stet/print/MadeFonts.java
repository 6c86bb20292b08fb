package stet.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Makes fonts out of the bundled one, so that no test depends on those that the machine has. */
final class MadeFonts {
    private MadeFonts() {}

    /** Writes a font that has just these characters, each drawn as some letter. */
    static void write(Path folder, String family, String style, String characters) throws IOException {
        String name = family.replace(" ", "") + "-" + style;
        try (InputStream in = MadeFonts.class.getResourceAsStream(
                "/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-" + style + ".ttf")) {
            byte[] font = withTable(in.readAllBytes(), "cmap", characterMap(characters));
            Files.write(folder.resolve(name + ".ttf"), withTable(font, "name", names(family, name)));
        }
    }

    /** The same with PostScript outlines, as Noto's CJK fonts have. Every character is a square. */
    static void writePostScript(Path folder, String family, String characters) throws IOException {
        write(folder, family, "Regular", characters);
        Path trueType = folder.resolve(family + "-Regular.ttf");
        byte[] font = withTable(Files.readAllBytes(trueType), "glyf", squares(characters.length() + 1));
        String directory = new String(font, 4, 400, ISO_8859_1);
        byte[] renamed = ("OTTO" + directory.replace("glyf", "CFF ").replace("loca", "none")).getBytes(ISO_8859_1);
        System.arraycopy(renamed, 0, font, 0, renamed.length);
        Files.write(folder.resolve(family + ".otf"), font);
        Files.delete(trueType);
    }

    private static byte[] squares(int count) {
        // Move to the origin, draw three sides of 500 units, and end.
        byte[] square = HexFormat.of().parseHex("8b8b15" + "f888f888fc8806" + "0e");
        ByteBuffer table = ByteBuffer.allocate(100 + count * (square.length + 2));
        // The header, a name, and a dictionary that puts the private one at 24 and the glyphs at 26. No strings or
        // routines.
        table.put(HexFormat.of()
                .parseHex("01000401" + "000101010241" + "0001010106" + "8da312a511" + "00000000" + "8b14"));
        shorts(table, count).put((byte) 2);
        for (int i = 0; i <= count; i++) {
            shorts(table, 1 + i * square.length);
        }
        for (int i = 0; i < count; i++) {
            table.put(square);
        }
        return table.array();
    }

    /** The table goes at the end, and its record points there. */
    private static byte[] withTable(byte[] font, String tag, byte[] table) {
        ByteBuffer out =
                ByteBuffer.allocate(font.length + table.length).put(font).put(table);
        for (int at = 12; at < 12 + 16 * out.getChar(4); at += 16) {
            if (new String(font, at, 4, US_ASCII).equals(tag)) {
                out.putInt(at + 8, font.length).putInt(at + 12, table.length);
            }
        }
        return out.array();
    }

    private static byte[] characterMap(String characters) {
        int[] codes = characters.codePoints().sorted().distinct().toArray();
        ByteBuffer map = ByteBuffer.allocate(28 + 12 * codes.length);
        shorts(map, 0, 1, 3, 10).putInt(12);
        shorts(map, 12, 0).putInt(16 + 12 * codes.length).putInt(0).putInt(codes.length);
        for (int i = 0; i < codes.length; i++) {
            map.putInt(codes[i]).putInt(codes[i]).putInt(i + 1);
        }
        return map.array();
    }

    private static byte[] names(String family, String postScriptName) {
        byte[] strings = (family + postScriptName).getBytes(UTF_16BE);
        ByteBuffer table = shorts(ByteBuffer.allocate(30 + strings.length), 0, 2, 30);
        shorts(table, 3, 1, 0x409, 1, 2 * family.length(), 0);
        shorts(table, 3, 1, 0x409, 6, 2 * postScriptName.length(), 2 * family.length());
        return table.put(strings).array();
    }

    private static ByteBuffer shorts(ByteBuffer out, int... values) {
        for (int value : values) {
            out.putShort((short) value);
        }
        return out;
    }
}

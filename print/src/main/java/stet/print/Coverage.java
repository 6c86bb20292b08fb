package stet.print;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads which characters the faces of a font file may have, from the ranges in their {@code cmap} tables and nothing else.
 * FontBox gives a character map only with the whole font parsed, which for Noto's fonts took 15 s and 1.6 GB.
 */
final class Coverage {
    private static final int MOST_FACES = 256;
    private static final int LARGEST_MAP = 8 << 20;
    private static final int SEGMENTS = 4;
    private static final int TRIMMED = 6;
    private static final int GROUPS = 12;

    private record Table(long offset, int length) {}

    private Coverage() {}

    /** One set for each face, in their order. It is empty for a font of pictures, which has no outlines to embed. */
    static List<BitSet> of(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer head = read(in, 0, 12);
            boolean collection = tagAt(head, 0).equals("ttcf");
            int count = collection ? Math.min(MOST_FACES, head.getInt(8)) : 1;
            Map<Table, BitSet> shared = new HashMap<>();
            List<BitSet> faces = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Map<String, Table> tables = tablesAt(
                        in,
                        collection
                                ? Integer.toUnsignedLong(
                                        read(in, 12 + 4L * i, 4).getInt())
                                : 0);
                Table map = tables.get("cmap");
                if (map == null
                        || tables.containsKey("sbix")
                        || !(tables.containsKey("glyf") || tables.containsKey("CFF "))) {
                    faces.add(new BitSet());
                    continue;
                }
                BitSet codes = shared.get(map);
                codes = codes != null ? codes : codesIn(read(in, map.offset(), Math.min(LARGEST_MAP, map.length())));
                shared.put(map, codes);
                faces.add(codes);
            }
            return faces;
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("A table is damaged", e);
        }
    }

    private static Map<String, Table> tablesAt(FileChannel in, long start) throws IOException {
        ByteBuffer records = read(in, start + 12, 16 * read(in, start + 4, 2).getChar());
        Map<String, Table> tables = new HashMap<>();
        for (int at = 0; at < records.limit(); at += 16) {
            tables.put(
                    tagAt(records, at),
                    new Table(Integer.toUnsignedLong(records.getInt(at + 8)), records.getInt(at + 12)));
        }
        return tables;
    }

    /** A range may hold gaps, so the font itself has the last word. */
    private static BitSet codesIn(ByteBuffer map) {
        BitSet codes = new BitSet();
        for (int i = 0; i < map.getChar(2); i++) {
            int at = map.getInt(4 + 8 * i + 4);
            int format = map.getChar(at);
            if (format == SEGMENTS) {
                int bytes = map.getChar(at + 6);
                for (int segment = 0; segment < bytes; segment += 2) {
                    add(codes, map.getChar(at + 16 + bytes + segment), map.getChar(at + 14 + segment));
                }
            } else if (format == TRIMMED) {
                add(codes, map.getChar(at + 6), map.getChar(at + 6) + map.getChar(at + 8) - 1);
            } else if (format == GROUPS) {
                for (int group = 0; group < map.getInt(at + 12); group++) {
                    add(codes, map.getInt(at + 16 + 12 * group), map.getInt(at + 20 + 12 * group));
                }
            }
        }
        return codes;
    }

    private static void add(BitSet codes, int first, int last) {
        if (first >= 0 && first <= last && last <= Character.MAX_CODE_POINT) {
            codes.set(first, last + 1);
        }
    }

    private static String tagAt(ByteBuffer bytes, int at) {
        byte[] tag = new byte[4];
        bytes.get(at, tag);
        return new String(tag, StandardCharsets.US_ASCII);
    }

    private static ByteBuffer read(FileChannel in, long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (in.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }
}

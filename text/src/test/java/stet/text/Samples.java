package stet.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import stet.text.bytes.Utf8;
import stet.text.file.Disk;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;

/** Awkward bytes, and ropes so finely cut that short texts cross every kind of boundary. */
public final class Samples {
    public static final Shape TINY = new Shape(4, 3, 7);

    /** Pieces of text as strings, in which U+DC80 to U+DCFF stand for invalid bytes. */
    public static final List<String> AWKWARD =
            List.of("a", "b", "ab", " ", "\t", "\n", "\r", "\r\n", "é", "e\u0301", "日", "😀", "\0", "\uDC93", "\uDCFF");

    private Samples() {}

    public static String string(Random random, List<String> pieces, int most) {
        StringBuilder out = new StringBuilder();
        for (int i = random.nextInt(most + 1); i > 0; i--) {
            out.append(pieces.get(random.nextInt(pieces.size())));
        }
        return out.toString();
    }

    public static byte[] bytes(Random random, int most) {
        return Utf8.encode(string(random, AWKWARD, most));
    }

    /** Storage in which all but the shortest texts go to disk. */
    public static Storage tinyStorage(Path folder) {
        return new Storage(folder, 6, TINY, new PageCache(5, 3), Disk.REAL);
    }

    public static Text tiny(String string) {
        byte[] bytes = Utf8.encode(string);
        return Text.of(bytes, bytes.length, TINY);
    }

    public static Text spilled(byte[] bytes, Path folder) {
        try (Spill spill = new Spill(tinyStorage(folder))) {
            spill.write(bytes, 0, bytes.length);
            return spill.finish();
        }
    }

    public static String contents(Text text) {
        return text.string(0, text.length());
    }
}

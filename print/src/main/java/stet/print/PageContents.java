package stet.print;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.Text;

/**
 * Keeps what is drawn on finished pages in one spill until the document is written. PDFBox holds 4 KB of each open stream
 * in memory even when it has a scratch file, which for 50,000 pages is 200 MB.
 */
final class PageContents implements AutoCloseable {
    private final Spill spill;
    private Text stored = Text.EMPTY;

    PageContents(Storage storage) {
        this.spill = new Spill(storage);
    }

    /** Moves a page's content stream here. Nothing more may be drawn on it. */
    void take(PDPage page) throws IOException {
        try (COSStream drawn = page.getCOSObject().getCOSStream(COSName.CONTENTS);
                InputStream in = drawn.createRawInputStream()) {
            byte[] bytes = in.readAllBytes();
            long from = spill.size();
            spill.write(bytes, 0, bytes.length);
            COSStream moved = new Stored(from, spill.size());
            moved.addAll(drawn);
            drawn.clear();
            page.getCOSObject().setItem(COSName.CONTENTS, moved);
        }
    }

    /** Follows the last page, and makes the pages readable. */
    void finish() {
        stored = spill.finish();
    }

    @Override
    public void close() {
        spill.close();
    }

    /** A stream that can only be written out. */
    private final class Stored extends COSStream {
        private final long from;
        private final long to;

        Stored(long from, long to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public boolean hasData() {
            return true;
        }

        @Override
        public InputStream createRawInputStream() {
            return new ByteArrayInputStream(stored.bytes(from, to));
        }
    }
}

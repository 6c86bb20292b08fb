package stet.text.encoding;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import stet.text.bytes.ByteSink;
import stet.text.rope.Text;
import stet.text.store.BackingFiles;
import stet.text.store.PageCache;
import stet.text.store.Source;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/**
 * The text of a large file in another encoding. One pass on all cores notes how long each block's text is, and blocks
 * are decoded again when they are read, so the text takes neither memory nor disk.
 */
final class DecodedSource extends Source {
    /** How far past a block's nominal end a place to cut is sought. */
    private static final int REACH = 64 << 10;

    private static final int FEWEST_POOLED = 64;

    /** Buffers and a codec, which one thread has at a time. */
    private static final class Decoder {
        final Codec codec;
        final ByteSink text = new ByteSink(0);
        byte[] bytes = new byte[0];
        int block = -1;

        Decoder(Codec codec) {
            this.codec = codec;
        }

        byte[] read(Text from, long start, int count) {
            bytes = bytes.length < count ? new byte[count] : bytes;
            from.read(start, bytes, 0, count);
            return bytes;
        }

        void decode(Text from, long start, long end) {
            text.clear();
            codec.decode(read(from, start, (int) (end - start)), 0, (int) (end - start), text);
        }

        /** The end of the block that nominally ends at {@code offset}. */
        long cutNear(Text from, long offset) {
            if (offset == 0 || offset >= from.length()) {
                return Math.min(offset, from.length());
            }
            long cut = cutFrom(from, offset);
            // With no place to cut before the end, the rest stays in this block and no character is split.
            return cut == offset && !codec.mayCutAnywhere() && from.length() - offset <= REACH ? from.length() : cut;
        }

        long cutFrom(Text from, long offset) {
            // Nearly always there is a place within a few bytes.
            int near = (int) Math.min(256, from.length() - offset);
            int cut = codec.cut(read(from, offset, near), 0, near);
            if (codec.mayCutAnywhere() || (cut > 0 && cut < near)) {
                return offset + cut;
            }
            int far = (int) Math.min(REACH, from.length() - offset);
            return offset + codec.cut(read(from, offset, far), 0, far);
        }
    }

    private final Text encoded;
    private final Supplier<Codec> codecs;

    /** Where each block starts in the file, and in the text; then where the last ends. */
    private final long[] starts;

    private final long[] offsets;
    private final Queue<Decoder> spare = new ConcurrentLinkedQueue<>();

    private DecodedSource(Text encoded, Supplier<Codec> codecs, long[] starts, long[] offsets, PageCache cache) {
        super(offsets[offsets.length - 1], cache);
        this.encoded = encoded;
        this.codecs = codecs;
        this.starts = starts;
        this.offsets = offsets;
    }

    /** {@code blockSize} must be a multiple of any fixed length that the codec's characters or records have. */
    static DecodedSource measure(
            Text encoded, Supplier<Codec> codecs, int blockSize, PageCache cache, Progress progress) {
        int blocks = Math.toIntExact((encoded.length() + blockSize - 1) / blockSize);
        long[] starts = new long[blocks + 1];
        long[] offsets = new long[blocks + 1];
        InOrder.run(blocks, progress, unused -> new InOrder.Worker<long[]>() {
            private final Decoder decoder = new Decoder(codecs.get());

            @Override
            public long[] produce(long index) {
                long start = decoder.cutNear(encoded, index * blockSize);
                long end = Math.max(start, decoder.cutNear(encoded, (index + 1) * blockSize));
                decoder.decode(encoded, start, end);
                return new long[] {end, decoder.text.size()};
            }

            @Override
            public boolean consume(long index, long[] endAndLength) {
                starts[(int) index + 1] = endAndLength[0];
                offsets[(int) index + 1] = offsets[(int) index] + endAndLength[1];
                return true;
            }
        });
        return new DecodedSource(encoded, codecs, starts, offsets, cache);
    }

    @Override
    public void readUncached(long position, byte[] into, int at, int count) {
        Decoder decoder = Objects.requireNonNullElseGet(spare.poll(), () -> new Decoder(codecs.get()));
        int done = 0;
        for (int block = count == 0 ? 0 : blockAt(position); done < count; block++) {
            if (decoder.block != block) {
                decoder.decode(encoded, starts[block], starts[block + 1]);
                decoder.block = block;
            }
            int skip = (int) (position + done - offsets[block]);
            int piece = (int) Math.min(count - done, offsets[block + 1] - position - done);
            System.arraycopy(decoder.text.array(), skip, into, at + done, piece);
            done += piece;
        }
        // A followed log is many short sources, which must not each keep buffers.
        if (starts.length > FEWEST_POOLED) {
            spare.add(decoder);
        }
    }

    @Override
    public void addTo(BackingFiles backing, long from, long to) {
        if (from < to) {
            encoded.addTo(backing, starts[blockAt(pageStart(from))], starts[blockAt(pageEnd(to) - 1) + 1]);
        }
    }

    /** The last block that starts at or before an offset. Blocks may be empty. */
    private int blockAt(long offset) {
        int found = Arrays.binarySearch(offsets, offset);
        int block = found >= 0 ? found : -found - 2;
        while (offsets[block + 1] <= offset) {
            block++;
        }
        return block;
    }

    /** The first place in a stretch from the middle of a file where decoding can begin, or -1 if there is none. */
    static long firstCut(Text encoded, Codec codec) {
        long cut = new Decoder(codec).cutFrom(encoded, 0);
        return (cut == 0 || cut == encoded.length()) && !codec.mayCutAnywhere() ? -1 : cut;
    }
}

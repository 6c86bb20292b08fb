package stet.text.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.file.Storage;
import stet.text.file.StreamedContents;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Takes text from one {@link Carrier} to another, in flat memory. For one thread.
 *
 * <ul>
 *   <li>Between like carriers nothing changes.
 *   <li>Carried bytes that stand for a character become that character.
 *   <li>A byte that stands for nothing stays that byte, as invalid UTF-8, which no other encoding will save. Where it
 *       would then read as a character, as parts of UTF-16 would, it becomes U+FFFD and {@link #hasLost} tells.
 *   <li>A real U+10FFxx becomes its own bytes in the new encoding, carried. If the encoding lacks it, it is refused:
 *       by the save if it can be told from a carried byte there, and otherwise at once.
 * </ul>
 */
public final class Transcoder {
    private static final int BLOCK = 64 << 10;
    private static final int REPLACEMENT = 0xFFFD;

    private final Carrier from;
    private final Carrier to;

    /** The invalid bytes that are to be carried again, and those that this has let out. */
    private final BitSet returning;

    private final BitSet released = new BitSet();
    private boolean lost;

    public Transcoder(Carrier from, Carrier to) {
        this(from, to, new BitSet());
    }

    private Transcoder(Carrier from, Carrier to, BitSet returning) {
        this.from = from;
        this.to = to;
        this.returning = returning;
    }

    /** The way back, for what a program has made of this one's result. Bytes that stood for nothing are carried again. */
    public Transcoder reverse() {
        return new Transcoder(to, from, released);
    }

    /** Whether some byte could not be kept, and became U+FFFD. */
    public boolean hasLost() {
        return lost;
    }

    /** The same text, if nothing in it has to change. */
    public Text convert(Text text, Storage storage, Progress progress) {
        long first = from.isLike(to) ? text.length() : returning.isEmpty() ? firstCarried(text, progress) : 0;
        if (first == text.length()) {
            return text;
        }
        StreamedContents.Maker rest = (out, own) -> {
            for (long at = first; at < text.length(); at += BLOCK) {
                own.advance(at, text.length());
                byte[] block = text.bytes(at, Math.min(text.length(), at + BLOCK));
                out.take(block, 0, block.length);
            }
            text.verify();
        };
        return text.slice(0, first).concat(storage.hold(new StreamedContents(convert(rest)), progress));
    }

    public String convert(String string) {
        return from.isLike(to) ? string : Utf8.decode(convert(Utf8.encode(string)));
    }

    public byte[] convert(byte[] text) {
        if (from.isLike(to) || (returning.isEmpty() && Utf8.firstCarried(text, 0, text.length) == text.length)) {
            return text;
        }
        ByteSink made = new ByteSink(text.length);
        Pass pass = new Pass(made::write);
        pass.take(text, 0, text.length);
        pass.drain(true);
        return made.toArray();
    }

    /** Converts text as it is made. */
    public StreamedContents.Maker convert(StreamedContents.Maker maker) {
        return from.isLike(to)
                ? maker
                : (out, progress) -> {
                    Pass pass = new Pass(out);
                    maker.make(pass, progress);
                    pass.drain(true);
                };
    }

    private static long firstCarried(Text text, Progress progress) {
        byte[] block = new byte[(int) Math.min(text.length(), BLOCK + Utf8.LONGEST)];
        for (long at = 0; at < text.length(); at += BLOCK) {
            progress.advance(at, text.length());
            int count = (int) Math.min(block.length, text.length() - at);
            text.read(at, block, 0, count);
            int found = Utf8.firstCarried(block, 0, count);
            if (found < count) {
                return at + found;
            }
        }
        return text.length();
    }

    /** Which bytes a text may carry. Any other U+10FFxx in it is a real character. */
    private static IntPredicate carriedBy(Carrier carrier) {
        Encoding encoding = carrier.encoding();
        return encoding == null ? b -> false : carrier.records() ? b -> true : encoding.codec()::mayCarry;
    }

    /** One text on its way through, in pieces that may be cut anywhere. */
    private final class Pass implements TextCursor.Taker {
        private final TextCursor.Taker out;
        private final ByteSink pending = new ByteSink(256);
        private final ByteSink made = new ByteSink(256);

        /** Consecutive carried bytes that are not decoded yet. */
        private final ByteSink run = new ByteSink(16);

        private final CharBuffer chars = CharBuffer.allocate(1024);
        private final IntPredicate carriedBefore = carriedBy(from);
        private @Nullable IntPredicate carriedAfter;

        /** The decoder of the present run, which keeps its shift state however long that is. */
        private @Nullable CharsetDecoder decoder;

        /** Whether the last thing written was a byte that could start a UTF-8 sequence. */
        private boolean afterLead;

        Pass(TextCursor.Taker out) {
            this.out = out;
        }

        @Override
        public void take(byte[] bytes, int at, int count) {
            for (int done = 0; done < count; done += BLOCK) {
                pending.write(bytes, at + done, Math.min(BLOCK, count - done));
                drain(false);
            }
        }

        void drain(boolean last) {
            byte[] bytes = pending.array();
            int size = pending.size();
            // The last few bytes may be the start of a character, so they wait for the rest.
            int end = last ? size : Utf8.startOf(bytes, 0, Math.max(0, size - Utf8.LONGEST + 1), size);
            int at = 0;
            while (at < end) {
                int next = Utf8.firstCarried(bytes, at, end);
                if (next > at) {
                    decodeRun(true);
                    copy(bytes, at, next);
                    at = next;
                } else {
                    int code = Utf8.codeAt(bytes, at, end);
                    if (carriedBefore.test(code & 0xFF)) {
                        run.put(code);
                    } else {
                        decodeRun(true);
                        putCharacter(code);
                    }
                    at += Utf8.LONGEST;
                }
            }
            decodeRun(last);
            keepFrom(pending, end);
            out.take(made.array(), 0, made.size());
            made.clear();
        }

        private static void keepFrom(ByteSink sink, int start) {
            System.arraycopy(sink.array(), start, sink.array(), 0, sink.size() - start);
            sink.grew(-start);
        }

        private void copy(byte[] bytes, int start, int end) {
            afterLead = false;
            if (returning.isEmpty()) {
                made.write(bytes, start, end - start);
                return;
            }
            int at = start;
            while (at < end) {
                int code = Utf8.codeAt(bytes, at, end);
                put(Utf8.isInvalidByte(code) && returning.get(code & 0xFF) ? Utf8.carrying(bytes[at]) : code);
                at += Utf8.lengthOf(code);
            }
        }

        private void decodeRun(boolean ends) {
            if (run.size() == 0) {
                decoder = ends ? null : decoder;
                return;
            }
            Encoding encoding = Objects.requireNonNull(from.encoding());
            CharsetDecoder open = decoder != null ? decoder : encoding.midTextDecoder();
            ByteBuffer in = ByteBuffer.wrap(run.array(), 0, run.size());
            CoderResult result;
            do {
                result = open.decode(in, chars.clear(), ends);
                chars.flip().toString().codePoints().forEach(this::putCharacter);
                if (result.isError()) {
                    int length = encoding.unit() > 1 ? Math.min(encoding.unit(), in.remaining()) : result.length();
                    putMeaningless(encoding, in.position(), in.position() + length);
                    in.position(in.position() + length);
                }
            } while (!result.isUnderflow());
            keepFrom(run, in.position());
            decoder = ends ? null : open;
        }

        private void putMeaningless(Encoding encoding, int start, int end) {
            if (from.name().equals(to.name())) {
                Codec.carry(run.array(), start, end, made);
            } else if (encoding.unit() > 1) {
                lose();
            } else {
                for (int at = start; at < end; at++) {
                    release(run.array()[at]);
                }
            }
        }

        private void release(byte b) {
            if (afterLead && Utf8.isContinuation(b)) {
                lose();
            } else {
                made.put(b);
                released.set(b & 0xFF, b < 0);
                afterLead = b < 0 && !Utf8.isContinuation(b);
            }
        }

        private void lose() {
            lost = true;
            put(REPLACEMENT);
        }

        private void putCharacter(int code) {
            Encoding target = to.encoding();
            if (Character.getType(code) == Character.SURROGATE) {
                // The JDK's UTF-32 lets these through.
                lose();
            } else if (!Utf8.isCarried(code) || target == null) {
                put(code);
            } else {
                putPrivate(code, target.charset());
            }
        }

        private void putPrivate(int code, Charset target) {
            String character = Character.toString(code);
            if (target.canEncode() && target.newEncoder().canEncode(character)) {
                byte[] bytes = character.getBytes(target);
                Codec.carry(bytes, 0, bytes.length, made);
                return;
            }
            carriedAfter = carriedAfter != null ? carriedAfter : carriedBy(to);
            if (carriedAfter.test(code & 0xFF)) {
                throw Messages.TEXT.failure(
                        "encoding.no-room", String.format(Locale.ROOT, "U+%04X", code), target.name());
            }
            put(code);
        }

        private void put(int code) {
            afterLead = false;
            made.grew(Utf8.put(code, made.reserve(Utf8.LONGEST), made.size()));
        }
    }
}

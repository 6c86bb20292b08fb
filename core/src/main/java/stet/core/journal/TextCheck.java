package stet.core.journal;

import java.util.zip.CRC32;
import stet.text.message.Failure;
import stet.text.rope.Checksum;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** What a journal has noted of a text in order to know it again. */
public sealed interface TextCheck {
    long length();

    boolean matches(Text text, Progress progress);

    /** Whether it covers every byte, and not just some spots. */
    boolean isWhole();

    /**
     * The check of a text that is being journalled.
     *
     * @param budget the most bytes to read. What has been read counts toward the next call.
     */
    static Sum of(Text text, long budget) {
        try {
            long whole = Checksum.within(text, budget);
            return whole != Text.UNKNOWN
                    ? new Sum(text.length(), true, whole)
                    : new Sum(text.length(), false, Sum.ofSpots(text));
        } catch (Failure e) {
            // The edits are worth keeping even if the file under them has been destroyed.
            return new Sum(text.length(), false, Text.UNKNOWN);
        }
    }

    /** The CRC-32 of a whole text, or of some spots of it. No text matches {@link Text#UNKNOWN}. */
    record Sum(long length, boolean isWhole, long value) implements TextCheck {
        private static final int SPOTS = 16;
        private static final int SPOT = 1024;

        @Override
        public boolean matches(Text text, Progress progress) {
            return text.length() == length && value == (isWhole ? Checksum.of(text, progress) : ofSpots(text));
        }

        static long ofSpots(Text text) {
            CRC32 sum = new CRC32();
            long spot = Math.min(SPOT, text.length());
            for (int i = 0; i < SPOTS; i++) {
                long from = (text.length() - spot) * i / (SPOTS - 1);
                sum.update(text.bytes(from, from + spot));
            }
            return sum.getValue();
        }
    }

    /** Version 1's check of a base: the CRC-32 of all of it, or past 64 MB of its start, followed by its end. */
    record Seam(long length, long value) implements TextCheck {
        private static final int SEAM = 4096;

        @Override
        public boolean matches(Text text, Progress progress) {
            if (text.length() != length) {
                return false;
            }
            Text head = text.slice(0, isWhole() ? length : SEAM);
            return value == Checksum.of(head.concat(text.slice(Math.max(0, length - SEAM), length)), progress);
        }

        @Override
        public boolean isWhole() {
            return length <= 64 << 20;
        }
    }
}

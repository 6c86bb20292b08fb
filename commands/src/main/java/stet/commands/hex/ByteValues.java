package stet.commands.hex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import stet.text.rope.Text;

/** The bytes at an offset, read as numbers of each common type in both byte orders. */
public final class ByteValues {
    private ByteValues() {}

    /** Rows of ASCII under a heading for each order. Types that would run past the end are left out. */
    public static List<String> table(Text text, long offset) {
        byte[] bytes = text.bytes(offset, Math.min(text.length(), offset + Long.BYTES));
        List<String> rows = new ArrayList<>();
        if (bytes.length > 0) {
            rows.add(row("uint8", bytes[0] & 0xFF));
            rows.add(row("int8", bytes[0]));
            rows.add(row(
                    "bits", Integer.toBinaryString(0x100 | (bytes[0] & 0xFF)).substring(1)));
        }
        for (ByteOrder order : bytes.length < Short.BYTES
                ? List.<ByteOrder>of()
                : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
            String suffix = order == ByteOrder.LITTLE_ENDIAN ? "le" : "be";
            rows.add("");
            rows.add(row("uint16" + suffix, (int) buffer.getChar(0)));
            rows.add(row("int16" + suffix, buffer.getShort(0)));
            if (bytes.length >= Integer.BYTES) {
                rows.add(row("uint32" + suffix, Integer.toUnsignedLong(buffer.getInt(0))));
                rows.add(row("int32" + suffix, buffer.getInt(0)));
                rows.add(row("float32" + suffix, buffer.getFloat(0)));
            }
            if (bytes.length >= Long.BYTES) {
                rows.add(row("int64" + suffix, buffer.getLong(0)));
                rows.add(row("float64" + suffix, buffer.getDouble(0)));
            }
        }
        return rows;
    }

    private static String row(String type, Object value) {
        return type + " ".repeat(11 - type.length()) + value;
    }
}

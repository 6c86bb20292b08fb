package stet.commands.motion;

import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A place that is given as {@code 120}, {@code +10}, {@code -15} or {@code 45%}. */
public record Distance(Basis basis, long number) {
    public enum Basis {
        ABSOLUTE,
        RELATIVE,
        PERCENT
    }

    /** The number may be hexadecimal after {@code 0x} or {@code x}. */
    public static Optional<Distance> parse(String written) {
        String plain = written.replaceAll("[,\u00A0]", "").strip().toLowerCase(Locale.ROOT);
        if (!plain.matches("[+-]?(\\d{1,18}|0?x\\p{XDigit}{1,15})|\\d{1,18}%")) {
            return Optional.empty();
        }
        String digits = plain.replaceAll("[-+%]|0?x", "");
        long number = Long.parseLong(digits, plain.contains("x") ? 16 : 10);
        Basis basis = plain.endsWith("%")
                ? Basis.PERCENT
                : plain.startsWith("+") || plain.startsWith("-") ? Basis.RELATIVE : Basis.ABSOLUTE;
        return Optional.of(new Distance(basis, plain.startsWith("-") ? -number : number));
    }

    /** The place, given the present one and the last. An absolute number counts from {@code first}. */
    public long from(LongSupplier present, LongSupplier last, long first) {
        return Math.max(
                0,
                switch (basis) {
                    case ABSOLUTE -> number - first;
                    case RELATIVE -> present.getAsLong() + number;
                    case PERCENT -> (long) (last.getAsLong() * (Math.min(100, number) / 100.0));
                });
    }

    boolean isZero() {
        return basis == Basis.ABSOLUTE && number == 0;
    }
}

package stet.macro.boxer;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.text.message.Messages;

/** Functions of the date and time. The week starts with Sunday as day 1. */
final class TimeFunctions {
    static final Map<String, Builtin.Body> ALL = Map.of(
            "GetDate",
                    call -> fillAll(call, now(), ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH),
            "GetTime24",
                    call -> fillAll(
                            call,
                            now(),
                            ChronoField.HOUR_OF_DAY,
                            ChronoField.MINUTE_OF_HOUR,
                            ChronoField.SECOND_OF_MINUTE),
            "GetTime12",
                    call -> fillAll(
                            call,
                            now(),
                            ChronoField.CLOCK_HOUR_OF_AMPM,
                            ChronoField.MINUTE_OF_HOUR,
                            ChronoField.SECOND_OF_MINUTE,
                            ChronoField.AMPM_OF_DAY),
            "GetGMTDateTime",
                    call -> fillAll(
                            call,
                            LocalDateTime.now(ZoneOffset.UTC),
                            ChronoField.YEAR,
                            ChronoField.MONTH_OF_YEAR,
                            ChronoField.DAY_OF_MONTH,
                            ChronoField.HOUR_OF_DAY,
                            ChronoField.MINUTE_OF_HOUR,
                            ChronoField.SECOND_OF_MINUTE),
            "GetWeekday",
                    call -> ifValid(() -> LocalDate.of(call.integer(0), call.integer(1), call.integer(2))
                            .getDayOfWeek()
                            .plus(1)
                            .getValue()),
            "GetDayName",
                    call -> named(
                            call,
                            () -> DayOfWeek.of(call.integer(1)).minus(1).getDisplayName(TextStyle.SHORT, locale())),
            "GetWeekdayName",
                    call -> named(
                            call,
                            () -> DayOfWeek.of(call.integer(1)).minus(1).getDisplayName(TextStyle.FULL, locale())),
            "GetMonName",
                    call -> named(call, () -> Month.of(call.integer(1)).getDisplayName(TextStyle.SHORT, locale())),
            "GetMonthName",
                    call -> named(call, () -> Month.of(call.integer(1)).getDisplayName(TextStyle.FULL, locale())));

    private TimeFunctions() {}

    private static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }

    private static Locale locale() {
        return Locale.forLanguageTag(System.getProperty(Messages.LANGUAGE, "en"));
    }

    private static int fillAll(Call call, LocalDateTime time, ChronoField... fields) {
        for (int i = 0; i < fields.length; i++) {
            call.fill(i, time.get(fields[i]));
        }
        return 1;
    }

    private static int ifValid(IntSupplier result) {
        try {
            return result.getAsInt();
        } catch (DateTimeException e) {
            return -1;
        }
    }

    private static int named(Call call, Supplier<String> name) {
        return ifValid(() -> Math.min(1, call.fill(0, name.get())));
    }
}

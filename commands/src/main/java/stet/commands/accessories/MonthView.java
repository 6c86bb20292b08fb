package stet.commands.accessories;

import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.workspace.PanelModel;
import stet.text.message.Messages;

/** The calendar: a month, with one day chosen. */
final class MonthView implements PanelModel {
    private final Session session;
    private LocalDate day;

    MonthView(Session session, LocalDate day) {
        this.session = session;
        this.day = day;
    }

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    private static Locale spoken() {
        return Locale.forLanguageTag(System.getProperty(Messages.LANGUAGE, "en"));
    }

    private LocalDate first() {
        return day.withDayOfMonth(1)
                .with(TemporalAdjusters.previousOrSame(session.settings().get(AccessorySetting.FIRST_WEEKDAY)));
    }

    String written(String style) {
        return style.equals("iso")
                ? day.toString()
                : DateTimeFormatter.ofLocalizedDate(style.equals("long") ? FormatStyle.FULL : FormatStyle.SHORT)
                        .format(day);
    }

    @Override
    public String name() {
        return "calendar";
    }

    @Override
    public String line() {
        return "calendar";
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public String title() {
        return DateTimeFormatter.ofPattern("LLLL y", spoken()).format(day);
    }

    @Override
    public List<String> headings() {
        return IntStream.range(0, 7)
                .mapToObj(i -> first().plusDays(i)
                        .getDayOfWeek()
                        .getDisplayName(TextStyle.SHORT, spoken())
                        .substring(0, 2))
                .toList();
    }

    @Override
    public List<Item> items(String filter) {
        return IntStream.range(0, 6)
                .mapToObj(week -> new Item(
                        "" + week,
                        IntStream.range(0, 7)
                                .mapToObj(i -> first().plusDays(7L * week + i))
                                .map(date -> date.getMonth() != day.getMonth()
                                        ? ""
                                        : date.equals(day)
                                                ? "[" + date.getDayOfMonth() + "]"
                                                : "" + date.getDayOfMonth())
                                .toList(),
                        0,
                        Look.PLAIN))
                .toList();
    }

    @Override
    public String summary(List<Item> items) {
        return MESSAGES.get("calendar.summary", day, day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }

    @Override
    public List<String> preview(Item item) {
        return List.of(MESSAGES.get("calendar.keys").split("\\|", -1));
    }

    @Override
    public void pointAt(int row, int column) {
        day = first().plusDays(7L * row + column);
    }

    @Override
    public boolean takes(String key) {
        LocalDate next = switch (key.length() == 1 ? key.toLowerCase(Locale.ROOT) : key) {
            case "UNFOLD", "+" -> day.plusDays(1);
            case "FOLD", "-" -> day.minusDays(1);
            case "DOWN" -> day.plusWeeks(1);
            case "UP" -> day.minusWeeks(1);
            case "PAGE_DOWN", " " -> day.plusMonths(1);
            case "PAGE_UP" -> day.minusMonths(1);
            case "DOWN+" -> day.plusYears(1);
            case "UP+" -> day.minusYears(1);
            case "FIRST", "m" -> day.withDayOfMonth(1);
            case "LAST", "h" -> day.with(TemporalAdjusters.lastDayOfMonth());
            case "y" -> day.withDayOfYear(1);
            case "r" -> day.with(TemporalAdjusters.lastDayOfYear());
            case "t" -> today();
            default -> null;
        };
        day = next == null ? day : next;
        return next != null || key.length() == 1;
    }

    @Override
    public Optional<String> valueOf(Item item) {
        return Optional.of(written("iso"));
    }

    @Override
    public void open(List<Item> chosen) {
        TextInput.insert(session, written("iso"));
        session.workspace().panel().setFocused(false);
    }

    @Override
    public void remove(List<Item> chosen) {
        day = today();
    }

    /** A click on a weekday's heading makes it the first day of the week. */
    @Override
    public void sortBy(int column) {
        SettingCommands.set(
                session,
                AccessorySetting.FIRST_WEEKDAY,
                first().plusDays(column).getDayOfWeek().name().toLowerCase(Locale.ROOT),
                true);
    }
}

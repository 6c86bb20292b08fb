package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import stet.core.param.Param;

/** How pages are laid out, for the printer, the preview and PDF alike. */
public final class PrintSetting {
    public enum Paper {
        AUTO,
        A4,
        LETTER,
        LEGAL,
        A3,
        A5,
        TABLOID
    }

    public enum Inks {
        COLOR,
        MONO,
        PLAIN
    }

    public enum FirstPage {
        AS_OTHERS,
        NO_HEADER,
        NO_FOOTER,
        NEITHER,
        NO_NUMBER
    }

    /** A length in points, and in characters or lines, whose size depends on the font. */
    public record Length(double points, double characters, double lines) {}

    private static final Map<String, Double> POINTS =
            Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0, "px", 72.0 / 300);

    public static final Param<String> PRINTER = Param.text("printer").orElse("");
    public static final Param<Paper> PAPER = Param.choice("paper", Paper.AUTO);
    public static final Param<Boolean> LANDSCAPE = Param.flag("landscape", false);
    public static final Param<List<Length>> MARGINS =
            Param.of("margins", Param.Kind.TEXT, PrintSetting::margins).orElse("15mm");
    public static final Param<String> HEADER = Param.text("header").orElse("&f||&d &t");
    public static final Param<String> FOOTER = Param.text("footer").orElse("&p");
    public static final Param<FirstPage> FIRST_PAGE = Param.choice("first-page", FirstPage.AS_OTHERS);
    public static final Param<Boolean> HEADER_RULE = Param.flag("header-rule", true);
    public static final Param<Long> HEADER_GAP =
            Param.number("header-gap", 0, 20).orElse("1");
    public static final Param<Boolean> FILE_TIME = Param.flag("header-file-time", false);
    public static final Param<String> FONT =
            Param.of("print-font", Param.Kind.FONT, Function.identity()).orElse("JetBrains Mono");
    public static final Param<Long> FONT_SIZE =
            Param.number("print-font-size", 4, 72).orElse("9");
    public static final Param<DisplaySetting.FontStyle> FONT_STYLE =
            Param.choice("print-font-style", DisplaySetting.FontStyle.REGULAR);
    public static final Param<Boolean> SCREEN_FONT = Param.flag("print-screen-font", false);
    public static final Param<Inks> INKS = Param.choice("print-syntax", Inks.COLOR);
    public static final Param<Map<ColorRole, ColorScheme.Paint>> COLORS =
            Param.of("print-colors", Param.Kind.TEXT, ColorScheme::parse).orElse("");
    public static final Param<Map<ColorRole, ColorScheme.Paint>> GREYS = Param.of(
                    "print-greys", Param.Kind.TEXT, ColorScheme::parse)
            .orElse("keyword=black/bold type=black/bold comment=dimgray/italic line-number=gray blanks=gray");
    public static final Param<Boolean> NUMBERS = Param.flag("print-numbers", false);
    public static final Param<Boolean> WRAP = Param.flag("print-wrap", true);
    public static final Param<Boolean> BLANKS = Param.flag("print-blanks", false);
    public static final Param<Long> SPACING =
            Param.number("print-spacing", 1, 3).orElse("1");
    public static final Param<Long> LINE_GAP =
            Param.number("print-line-gap", 0, 72).orElse("0");
    public static final Param<Long> COLUMN_GAP =
            Param.number("print-column-gap", 0, 72).orElse("0");
    public static final Param<Long> BREAK = Param.number("page-break", 0, 127).orElse("12");
    public static final Param<Boolean> BREAK_ANYWHERE = Param.flag("page-break-anywhere", true);

    static final List<Param<?>> ALL = List.of(
            PAPER,
            LANDSCAPE,
            MARGINS,
            HEADER,
            FOOTER,
            FIRST_PAGE,
            HEADER_RULE,
            HEADER_GAP,
            FILE_TIME,
            FONT,
            FONT_SIZE,
            FONT_STYLE,
            SCREEN_FONT,
            INKS,
            COLORS,
            GREYS,
            NUMBERS,
            WRAP,
            BLANKS,
            SPACING,
            LINE_GAP,
            COLUMN_GAP,
            BREAK,
            BREAK_ANYWHERE,
            PRINTER);

    private PrintSetting() {}

    /** Top, right, bottom and left. */
    private static List<Length> margins(String written) {
        List<Length> given = new ArrayList<>();
        for (String word : written.strip().split("\\s+", -1)) {
            if (!word.matches("\\d{1,4}([.,]\\d{1,4})?(mm|cm|in|pt|px|ch|ln)")) {
                throw MESSAGES.failure("print.bad-margins", written);
            }
            double amount =
                    Double.parseDouble(word.substring(0, word.length() - 2).replace(',', '.'));
            given.add(new Length(
                    amount * POINTS.getOrDefault(word.substring(word.length() - 2), 0.0),
                    word.endsWith("ch") ? amount : 0,
                    word.endsWith("ln") ? amount : 0));
        }
        if (given.size() == 3 || given.size() > 4) {
            throw MESSAGES.failure("print.bad-margins", written);
        }
        return IntStream.range(0, 4)
                .mapToObj(side -> given.get(side % given.size()))
                .toList();
    }
}

package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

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

    private static final SettingsPage PAGE = new SettingsPage("printing", 90);
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> PRINTER =
            GROUP.add(PAGE, Param.text("printer").orElse(""), Clearance.TRUSTED);
    public static final Param<Paper> PAPER = GROUP.add(PAGE, Param.choice("paper", Paper.AUTO), Clearance.LOOK);
    public static final Param<Boolean> LANDSCAPE = GROUP.add(PAGE, Param.flag("landscape", false), Clearance.LOOK);
    public static final Param<List<Length>> MARGINS = GROUP.add(
            PAGE, Param.of("margins", Param.Kind.TEXT, PrintSetting::margins).orElse("15mm"), Clearance.TRUSTED);
    public static final Param<String> HEADER =
            GROUP.add(PAGE, Param.text("header").orElse("&f||&d &t"), Clearance.TRUSTED);
    public static final Param<String> FOOTER =
            GROUP.add(PAGE, Param.text("footer").orElse("&p"), Clearance.TRUSTED);
    public static final Param<FirstPage> FIRST_PAGE =
            GROUP.add(PAGE, Param.choice("first-page", FirstPage.AS_OTHERS), Clearance.TRUSTED);
    public static final Param<Boolean> HEADER_RULE = GROUP.add(PAGE, Param.flag("header-rule", true), Clearance.LOOK);
    public static final Param<Long> HEADER_GAP =
            GROUP.add(PAGE, Param.number("header-gap", 0, 20).orElse("1"), Clearance.LOOK);
    public static final Param<Boolean> FILE_TIME =
            GROUP.add(PAGE, Param.flag("header-file-time", false), Clearance.LOOK);
    public static final Param<String> FONT = GROUP.add(
            PAGE,
            Param.of("print-font", Param.Kind.FONT, Function.identity()).orElse("JetBrains Mono"),
            Clearance.TRUSTED);
    public static final Param<Long> FONT_SIZE =
            GROUP.add(PAGE, Param.number("print-font-size", 4, 72).orElse("9"), Clearance.LOOK);
    public static final Param<DisplaySetting.FontStyle> FONT_STYLE =
            GROUP.add(PAGE, Param.choice("print-font-style", DisplaySetting.FontStyle.REGULAR), Clearance.LOOK);
    public static final Param<Boolean> SCREEN_FONT =
            GROUP.add(PAGE, Param.flag("print-screen-font", false), Clearance.LOOK);
    public static final Param<Inks> INKS = GROUP.add(PAGE, Param.choice("print-syntax", Inks.COLOR), Clearance.LOOK);
    public static final Param<Map<ColorRole, ColorScheme.Paint>> COLORS = GROUP.add(
            PAGE, Param.of("print-colors", Param.Kind.TEXT, ColorScheme::parse).orElse(""), Clearance.LOOK);
    public static final Param<Map<ColorRole, ColorScheme.Paint>> GREYS = GROUP.add(
            PAGE,
            Param.of("print-greys", Param.Kind.TEXT, ColorScheme::parse)
                    .orElse("keyword=black/bold type=black/bold comment=dimgray/italic line-number=gray blanks=gray"),
            Clearance.LOOK);
    public static final Param<Boolean> NUMBERS = GROUP.add(PAGE, Param.flag("print-numbers", false), Clearance.LOOK);
    public static final Param<Boolean> WRAP = GROUP.add(PAGE, Param.flag("print-wrap", true), Clearance.LOOK);
    public static final Param<Boolean> BLANKS = GROUP.add(PAGE, Param.flag("print-blanks", false), Clearance.LOOK);
    public static final Param<Long> SPACING =
            GROUP.add(PAGE, Param.number("print-spacing", 1, 3).orElse("1"), Clearance.LOOK);
    public static final Param<Long> LINE_GAP =
            GROUP.add(PAGE, Param.number("print-line-gap", 0, 72).orElse("0"), Clearance.LOOK);
    public static final Param<Long> COLUMN_GAP =
            GROUP.add(PAGE, Param.number("print-column-gap", 0, 72).orElse("0"), Clearance.LOOK);
    public static final Param<Long> BREAK =
            GROUP.add(PAGE, Param.number("page-break", 0, 127).orElse("12"), Clearance.TRUSTED);
    public static final Param<Boolean> BREAK_ANYWHERE =
            GROUP.add(PAGE, Param.flag("page-break-anywhere", true), Clearance.TRUSTED);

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

package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.util.List;
import java.util.Set;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;

/** A page's measures in points, from its top left. Text lies on a grid, as on the screen. */
record PageGrid(
        float width,
        float height,
        float left,
        float right,
        float top,
        float bottom,
        float fontSize,
        float cell,
        float row,
        float bodyTop,
        int columns,
        int rows) {
    /** Nearly all printers leave this much blank. */
    private static final float LEAST_MARGIN = 14;

    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE");

    static PageGrid of(Settings settings, String country) {
        float[] paper = switch (settings.get(PrintSetting.PAPER)) {
            case AUTO -> LETTER_COUNTRIES.contains(country) ? new float[] {612, 792} : new float[] {595.28f, 841.89f};
            case A4 -> new float[] {595.28f, 841.89f};
            case LETTER -> new float[] {612, 792};
            case LEGAL -> new float[] {612, 1008};
            case A3 -> new float[] {841.89f, 1190.55f};
            case A5 -> new float[] {419.53f, 595.28f};
            case TABLOID -> new float[] {792, 1224};
        };
        float width = paper[settings.get(PrintSetting.LANDSCAPE) ? 1 : 0];
        float height = paper[settings.get(PrintSetting.LANDSCAPE) ? 0 : 1];
        float size = settings.get(PrintSetting.SCREEN_FONT)
                ? 0.75f * settings.number(DisplaySetting.FONT_SIZE)
                : settings.number(PrintSetting.FONT_SIZE);
        float cell = 0.6f * size + settings.number(PrintSetting.COLUMN_GAP);
        float line = 1.3f * size + settings.number(PrintSetting.LINE_GAP);
        List<Float> margins = settings.get(PrintSetting.MARGINS).stream()
                .map(length -> (float)
                        Math.max(LEAST_MARGIN, length.points() + length.characters() * cell + length.lines() * line))
                .toList();
        float band = (1 + settings.number(PrintSetting.HEADER_GAP)) * line;
        float bodyTop = margins.get(0) + (settings.get(PrintSetting.HEADER).isEmpty() ? 0 : band);
        float row = line * settings.number(PrintSetting.SPACING);
        int columns = (int) ((width - margins.get(1) - margins.get(3)) / cell);
        int rows = (int) ((height
                        - margins.get(2)
                        - (settings.get(PrintSetting.FOOTER).isEmpty() ? 0 : band)
                        - bodyTop
                        + row
                        - line)
                / row);
        if (columns < 24 || rows < 1) {
            throw MESSAGES.failure("print.no-room");
        }
        return new PageGrid(
                width,
                height,
                margins.get(3),
                width - margins.get(1),
                margins.get(0),
                height - margins.get(2),
                size,
                cell,
                row,
                bodyTop,
                columns,
                rows);
    }
}

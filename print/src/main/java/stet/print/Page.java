package stet.print;

import java.util.List;
import java.util.stream.Stream;
import stet.core.settings.ColorScheme;

/** One page's rows. The header and footer are empty where it has none. */
record Page(List<Run> header, List<List<Run>> rows, List<Run> footer) {
    /** ASCII with a cell to each character, or else one grapheme. */
    record Run(int column, int cells, String text, ColorScheme.Paint paint) {}

    List<String> asText() {
        return Stream.of(List.of(header), rows, List.of(footer))
                .flatMap(List::stream)
                .map(runs -> {
                    StringBuilder line = new StringBuilder();
                    int column = 0;
                    for (Run run : runs) {
                        line.append(" ".repeat(Math.max(0, run.column() - column)))
                                .append(run.text());
                        column = run.column() + run.cells();
                    }
                    return line.toString();
                })
                .toList();
    }
}

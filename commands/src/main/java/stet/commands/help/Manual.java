package stet.commands.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.text.message.Messages;
import stet.text.message.Resources;

/** The pages of docs/, formatted as plain text for a pane that wraps. */
final class Manual {
    /** A heading, and the text under it. {@code line} counts from 0 in the page as it is set. */
    record Topic(String page, int line, int depth, String heading, String text) {}

    private static final int WIDEST_TABLE = 100;

    private Manual() {}

    /** The pages that the welcome page links to, in its order. */
    static List<String> pages() {
        return Stream.concat(
                        Stream.of("welcome"),
                        java.util.regex.Pattern.compile("\\]\\(([-\\w]+)\\.md")
                                .matcher(String.join("\n", Resources.lines(Manual.class, "pages/welcome.md")))
                                .results()
                                .map(link -> link.group(1)))
                .distinct()
                .toList();
    }

    static List<String> lines(String page) {
        String translated = "pages/" + page + "." + System.getProperty(Messages.LANGUAGE, "en") + ".md";
        List<String> set = new ArrayList<>();
        List<List<String>> table = new ArrayList<>();
        boolean code = false;
        boolean joins = false;
        for (String line : Resources.lines(
                Manual.class, Manual.class.getResource(translated) != null ? translated : "pages/" + page + ".md")) {
            String plain =
                    line.replaceAll("!?\\[([^\\]]*)\\]\\([^)\\s]*\\)", "$1").replace("**", "");
            if (!code && line.startsWith("|")) {
                table.add(Stream.of(plain.substring(1, plain.length() - 1).split("(?<!\\\\)\\|", -1))
                        .map(cell -> cell.strip().replace("\\|", "|").replace("\\\\", "\\"))
                        .toList());
                continue;
            }
            set.addAll(set(table));
            table.clear();
            boolean prose = !code
                    && !line.isBlank()
                    && !line.startsWith("#")
                    && !line.startsWith("```")
                    && !line.startsWith("<!--");
            code ^= line.startsWith("```");
            if (prose && joins && !line.matches("(-|\\d+\\.) .*")) {
                set.set(set.size() - 1, set.get(set.size() - 1) + " " + plain.strip());
            } else if (!line.startsWith("```") && !line.startsWith("<!--")) {
                set.add(code ? "    " + line : plain);
            }
            joins = prose;
        }
        return set;
    }

    /**
     * Formats a table: in aligned columns if they fit, and otherwise as a list, with each row's first cell above the
     * rest.
     */
    private static List<String> set(List<List<String>> table) {
        List<List<String>> rows =
                table.stream().filter(row -> !row.get(0).matches(":?-+:?")).toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> Arrays.setAll(
                widths,
                i -> Math.max(
                        widths[i], i < row.size() ? row.get(i).replace("`", "").length() + 3 : 0)));
        // Looking up a command or a setting finds its entry in the list form, however narrow its table is.
        boolean reference = !rows.isEmpty() && rows.get(0).get(0).matches("Command|Setting");
        if (!reference && IntStream.of(widths).sum() <= WIDEST_TABLE) {
            return rows.stream()
                    .map(row -> "  "
                            + IntStream.range(0, row.size())
                                    .mapToObj(i -> String.format(
                                            Locale.ROOT,
                                            "%-" + widths[i] + "s",
                                            row.get(i).replace("`", "")))
                                    .collect(Collectors.joining())
                                    .stripTrailing())
                    .toList();
        }
        return rows.stream()
                .skip(1)
                .flatMap(row -> Stream.of(
                        "- " + row.get(0),
                        "  "
                                + row.stream()
                                        .skip(1)
                                        .filter(cell -> !cell.isEmpty())
                                        .collect(Collectors.joining(" · "))))
                .toList();
    }

    static List<Topic> topics() {
        List<Topic> topics = new ArrayList<>();
        for (String page : pages()) {
            List<String> lines = lines(page);
            int end = lines.size();
            int first = topics.size();
            for (int i = end - 1; i >= 0; i--) {
                if (lines.get(i).startsWith("#")) {
                    int depth = lines.get(i).indexOf(' ');
                    topics.add(
                            first,
                            new Topic(
                                    page,
                                    i,
                                    depth - 1,
                                    lines.get(i).substring(depth + 1),
                                    String.join("\n", lines.subList(i, end))));
                    end = i;
                }
            }
        }
        return topics;
    }
}

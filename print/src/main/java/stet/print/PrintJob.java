package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The pages that a command is for. */
record PrintJob(
        List<PrintSource> copies,
        Predicate<Integer> wanted,
        int lastWanted,
        long firstNumber,
        String country,
        Storage storage) {
    static final Param<Boolean> SELECTION = Param.flag("selection", false);
    static final Param<Boolean> LINES = Param.flag("lines", false);
    static final Param<Boolean> EVERY = Param.flag("all", false);
    static final Param<List<int[]>> PAGES =
            Param.of("pages", Param.Kind.TEXT, PrintJob::ranges).optional();
    static final Param<Long> FIRST_PAGE =
            Param.number("page-from", 0, 1_000_000_000).orElse("1");
    static final Param<Long> FIRST_LINE =
            Param.number("line-from", 0, 1_000_000_000_000L).optional();
    static final List<Param<?>> PARAMS = List.of(SELECTION, LINES, EVERY, PAGES, FIRST_PAGE, FIRST_LINE);

    private static final int MOST_PAGES = 50_000;

    /** A finished PDF file, and what it lacks. */
    record Made(Text bytes, int pages, Set<String> missing) {}

    private static List<int[]> ranges(String written) {
        if (!written.matches("\\s*[1-9]\\d{0,8}(-\\d{0,9})?(\\s*,\\s*[1-9]\\d{0,8}(-\\d{0,9})?){0,200}\\s*")) {
            throw MESSAGES.failure("print.bad-pages", written);
        }
        return Stream.of(written.replace(" ", "").split(",", -1))
                .map(range -> range.split("-", -1))
                .map(ends -> new int[] {
                    Integer.parseInt(ends[0]),
                    ends[ends.length - 1].isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(ends[ends.length - 1])
                })
                .toList();
    }

    static PrintJob of(Session session, Arguments arguments) {
        if (arguments.get(SELECTION) && session.view().selection().isEmpty()) {
            throw MESSAGES.failure("save.no-selection");
        }
        boolean selected = !arguments.get(EVERY)
                && !session.view().selection().isEmpty()
                && (arguments.get(SELECTION) || arguments.get(LINES));
        List<int[]> pages = arguments.find(PAGES).orElse(List.of(new int[] {1, Integer.MAX_VALUE}));
        return new PrintJob(
                (arguments.get(EVERY) ? session.workspace().documents() : List.of(session.document()))
                        .stream()
                                .map(document -> PrintSource.of(session, document, selected, arguments.get(LINES)))
                                .map(copy -> arguments
                                        .find(FIRST_LINE)
                                        .map(copy::numberedFrom)
                                        .orElse(copy))
                                .toList(),
                number -> pages.stream().anyMatch(range -> range[0] <= number && number <= range[1]),
                pages.stream().mapToInt(range -> range[1]).max().orElse(0),
                arguments.get(FIRST_PAGE),
                session.dialogue().isInteractive() ? Locale.getDefault().getCountry() : "",
                session.setup().storage());
    }

    Pager pager(PrintSource copy, Progress progress) {
        return new Pager(copy, PageGrid.of(copy.settings(), country), firstNumber, progress);
    }

    /** Each document is paged and numbered by itself. */
    Made make(Progress progress) {
        Map<Pager, List<Integer>> pages = new LinkedHashMap<>();
        for (PrintSource copy : copies) {
            Pager pager = pager(copy, progress);
            pages.put(
                    pager,
                    IntStream.range(
                                    0,
                                    pager.count(
                                            lastWanted == Integer.MAX_VALUE ? 2 * MOST_PAGES : lastWanted, progress))
                            .filter(index -> wanted.test(index + 1))
                            .boxed()
                            .toList());
            if (lastWanted == Integer.MAX_VALUE && !pager.isCounted()) {
                throw MESSAGES.failure("print.too-many", Messages.number(MOST_PAGES));
            }
        }
        return make(pages, progress);
    }

    Made make(Map<Pager, List<Integer>> pages, Progress progress) {
        int total = pages.values().stream().mapToInt(List::size).sum();
        if (total == 0) {
            throw MESSAGES.failure(
                    "print.no-pages",
                    Messages.number(pages.keySet().stream()
                            .mapToInt(pager -> pager.count(2 * MOST_PAGES, progress))
                            .max()
                            .orElse(0)));
        }
        if (total > MOST_PAGES) {
            throw MESSAGES.failure("print.too-many", Messages.number(MOST_PAGES));
        }
        try (Pdf pdf = new Pdf(copies.get(0).name(), copies.get(0).settings(), storage)) {
            for (Map.Entry<Pager, List<Integer>> some : pages.entrySet()) {
                for (int index : some.getValue()) {
                    progress.advance(pdf.pages(), total);
                    pdf.add(
                            some.getKey().page(index, progress),
                            some.getKey().grid(),
                            some.getKey().copy().settings().get(PrintSetting.HEADER_RULE));
                }
            }
            return new Made(storage.hold(pdf.contents(), progress), total, pdf.missing());
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-spill", storage.spillFolder(), e);
        }
    }
}

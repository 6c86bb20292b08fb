package stet.macro.boxer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stet.commands.search.QueryParams;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Values;
import stet.macro.play.MacroEditBuffer;
import stet.text.file.ChangeWriter;
import stet.text.rope.LineEnd;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;

/** Functions that search and replace. A name that ends in i ignores case, and one with RE takes a pattern. */
final class SearchFunctions {
    static final Map<String, Builtin.Body> ALL = table();

    /** The last search, which a loop would otherwise compile for each line. */
    private static final class Last {
        @Nullable
        Search search;

        List<Object> from = List.of();
    }

    private SearchFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        for (String ending : List.of("", "i", "RE", "REi")) {
            Arguments options = Arguments.NONE
                    .with(QueryParams.REGEX, ending.contains("RE"))
                    .with(QueryParams.IGNORE_CASE, ending.endsWith("i"));
            all.put("Find" + ending, call -> find(call, options));
            all.put(
                    "Replace" + ending,
                    call -> replace(
                            call,
                            CommandCall.of("replace-all").with("confirm", true).and(options)));
            all.put(
                    "ReplaceAll" + ending,
                    call -> replace(call, CommandCall.of("replace-all").and(options)));
            all.put("LineContains" + ending, call -> {
                Text line = Text.of(TextFunctions.line(call));
                return (int) search(call, ending).count(line, 0, line.length(), call.progress());
            });
            all.put("ChangeString" + ending, call -> changeString(call, search(call, ending)));
        }
        all.put("ReplaceLineEnders", call -> replace(call, CommandCall.of("replace-all")));
        all.put("FindNext", finding("find-next"));
        all.put("FindPrevious", finding("find-previous"));
        all.put("FindMate", finding("find-mate"));
        all.put("FindDifferingLines", finding("next-mismatch"));
        all.put("FindAndCount", call -> {
            if (!call.has(0)) {
                call.run("count");
            }
            Query query = call.session().searchState().query();
            Text text = call.edits().text();
            return (int) Search.of(call.has(0) ? query.finding(call.string(0)) : query)
                    .count(text, 0, text.length(), call.progress());
        });
        return all;
    }

    private static Search search(Call call, String ending) {
        Last last = call.part(Last.class, unused -> new Last());
        List<Object> from = List.of(call.string(1), ending);
        if (last.search == null || !from.equals(last.from)) {
            last.search = Search.of(new Query(call.string(1), ending.contains("RE"), ending.endsWith("i"), false));
            last.from = from;
        }
        return last.search;
    }

    private static Object changeString(Call call, Search search) {
        Text text = Text.of(call.string(0));
        try (ChangeWriter writer = new ChangeWriter(text, new long[0], call.storage())) {
            long count = search.replace(
                    text, 0, text.length(), search.template(call.string(2), LineEnd.LF), writer, call.progress());
            Text changed = text.apply(writer.finish());
            call.fill(0, changed.string(0, Math.min(changed.length(), 4L * MacroEditBuffer.LONGEST_STRING)));
            return (int) count;
        }
    }

    private static Builtin.Body finding(String line) {
        return call -> {
            Selection before = call.session().view().selection();
            call.run(line);
            return Values.of(!call.session().view().selection().equals(before));
        };
    }

    private static Object find(Call call, Arguments options) {
        if (!call.has(0)) {
            return finding(CommandCall.of("find-with").and(options).toString()).run(call);
        }
        call.run(CommandCall.of("find")
                .with("missing", "stop")
                .with("find", call.string(0))
                .with("word", call.session().searchState().query().word())
                .and(options));
        return Values.of(!call.session().takeSkipping());
    }

    /**
     * Replaces within the selection only if that spans several lines. A selection within one line is most likely just
     * the last match.
     */
    private static Object replace(Call call, CommandCall replacing) {
        Session session = call.session();
        session.searchState().setReplacedCount(0);
        CommandCall filled = TextFunctions.spansLines(session) ? replacing.with("in", "selection") : replacing;
        if (call.has(0)) {
            filled = filled.with("find", call.string(0));
        }
        if (call.has(1)) {
            filled = filled.with("with", call.string(1));
        }
        call.run(filled);
        return (int) session.searchState().replacedCount();
    }
}

package stet.language.completion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import stet.commands.tools.ToolVariables;
import stet.core.edit.LineEdits;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;

/**
 * A template's text with its variables filled in.
 *
 * @param stops by their numbers, as ranges of bytes in the text. 0 is where the caret ends
 */
record Template(String text, NavigableMap<Integer, List<Range>> stops) {
    /** In Boxer's form a bar is the caret, a caret sign the selection, and a tilde takes back one level of indentation. */
    static String fromBoxers(String written) {
        return java.util.regex.Pattern.compile("\\|\\||\\^\\^|~~|\\\\~|[|^~$]")
                .matcher(written)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().length() == 2
                                ? found.group().substring(1)
                                : List.of("${0}", "$Selection", "\b", "$$").get("|^~$".indexOf(found.group()))));
    }

    /** Each later line starts with {@code lead}: a line end and indentation. A tab becomes {@code tab}. */
    static Template of(String written, ToolVariables variables, String selection, String lead, String tab) {
        ByteSink out = new ByteSink(64);
        NavigableMap<Integer, List<Range>> stops = new TreeMap<>();
        Map<Integer, String> firsts = new HashMap<>();
        Matcher stop = java.util.regex.Pattern.compile("\\$(?:(\\d)|\\{(\\d)(?::([^}]*))?})")
                .matcher(written);
        int at = 0;
        while (at < written.length()) {
            int code = written.codePointAt(at);
            Optional<String> name = code == '$' ? variables.nameAt(written, at + 1) : Optional.empty();
            if (code == '$' && stop.region(at, written.length()).lookingAt()) {
                int number = Integer.parseInt(Objects.requireNonNullElse(stop.group(1), stop.group(2)));
                int start = out.size();
                out.write(firsts.computeIfAbsent(number, key -> Objects.requireNonNullElse(stop.group(3), "")));
                stops.computeIfAbsent(number, key -> new ArrayList<>()).add(new Range(start, out.size()));
                at = stop.end();
            } else if (name.isPresent()) {
                out.write(name.get().equals("Selection") ? selection : variables.value(name.get()));
                at += 1 + name.get().length();
            } else {
                if (code == '\b') {
                    unindent(out, tab.length(), stops);
                } else {
                    out.write(code == '\n' ? lead : code == '\t' ? tab : Character.toString(code));
                }
                at += written.startsWith("$$", at) ? 2 : Character.charCount(code);
            }
        }
        stops.putIfAbsent(0, List.of(Range.caret(out.size())));
        return new Template(Utf8.decode(out.toArray()), stops);
    }

    private static void unindent(ByteSink out, int most, Map<Integer, List<Range>> stops) {
        long floor = stops.values().stream()
                .flatMap(List::stream)
                .mapToLong(Range::to)
                .max()
                .orElse(0);
        for (int i = 0; i < most && out.size() > floor && LineEdits.isBlank(out.array()[out.size() - 1]); i++) {
            out.grew(-1);
        }
    }
}

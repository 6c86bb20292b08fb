package stet.commands.project;

import static stet.commands.project.ProjectFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import stet.core.param.Param;
import stet.core.state.StateStore;

/** Reads Boxer's project files: a path to a line, with flags around it. */
final class BoxerProject {
    private BoxerProject() {}

    static List<StateStore.Entry> parse(Path file, List<String> lines) {
        List<StateStore.Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("*")) {
                continue;
            }
            List<String> words = java.util.regex.Pattern.compile("\"[^\"]*\"|\\S+")
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            String name = words.stream()
                    .filter(word -> !word.startsWith("-"))
                    .collect(Collectors.joining(" "))
                    .replace("\"", "");
            if (name.toLowerCase(Locale.ROOT).startsWith("exec:")) {
                String target = name.substring("exec:".length());
                entries.add(StateStore.Entry.of("link", "to", target.contains("://") ? target : locate(file, target)));
            } else if (name.isEmpty() || ProjectFile.isProject(Param.toPath(name))) {
                throw MESSAGES.failure(name.isEmpty() ? "project.no-name" : "project.nested")
                        .at(MESSAGES.get("file-line", file, i + 1));
            } else {
                entries.addAll(member(locate(file, name), words));
            }
        }
        return entries;
    }

    /** The values of -state are not documented, and are passed over. */
    private static List<StateStore.Entry> member(Path path, List<String> flags) {
        StateStore.Entry file = StateStore.Entry.of(
                "file",
                "path",
                path,
                "hex",
                flags.contains("-H"),
                "read-only",
                flags.contains("-H") || flags.contains("-R"));
        List<StateStore.Entry> entries = new ArrayList<>();
        for (String flag : flags) {
            if (flag.matches("-[LC]\\d+")) {
                file = file.with(flag.charAt(1) == 'L' ? "line" : "column", flag.substring(2));
            } else if (flag.matches("-T[\\d,]+")) {
                entries.add(StateStore.Entry.of(
                        "set", "name", flag.contains(",") ? "tab-stops" : "tab-width", "value", flag.substring(2)));
            } else if (flag.matches("-W[01]")) {
                entries.add(StateStore.Entry.of("set", "name", "typing-wrap", "value", flag.equals("-W1")));
            }
        }
        entries.add(0, file);
        return entries;
    }

    /** A project that has come from Windows names drives that are not here, so the end of such a path is sought beside it. */
    private static Path locate(Path project, String written) {
        String name = written.replace('\\', '/');
        Path whole = project.resolveSibling(Param.toPath(name));
        for (int slash = name.indexOf('/');
                slash >= 0 && name.matches("[A-Za-z]:.*") && !Files.exists(whole);
                slash = name.indexOf('/', slash + 1)) {
            Path beside = project.resolveSibling(Param.toPath(name.substring(slash + 1)));
            if (Files.exists(beside)) {
                return beside;
            }
        }
        return whole;
    }
}

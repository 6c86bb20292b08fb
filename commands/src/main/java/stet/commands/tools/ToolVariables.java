package stet.commands.tools;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import stet.commands.project.Project;
import stet.core.command.Session;
import stet.core.document.Provenance;
import stet.core.view.WordBoundaries;
import stet.core.workspace.Clip;
import stet.text.rope.Range;
import stet.text.work.ReadBudget;

/** The values that {@code $Name} stands for in a tool or a template. Boxer's and Editeur's names both work. */
public final class ToolVariables {
    private static final int LONGEST = 32_000;

    private final Map<String, String> values = new TreeMap<>(
            Comparator.comparingInt((String name) -> -name.length()).thenComparing(Comparator.naturalOrder()));

    public ToolVariables(Session session) {
        Optional<Path> file =
                session.document().path().map(path -> path.toAbsolutePath().normalize());
        String name = file.map(path -> String.valueOf(path.getFileName())).orElse("");
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Range range = session.view().selection().primary();
        String selection = Clip.of(
                        session.view().text().slice(range.from(), range.to()), Provenance.of(session.document()))
                .start(LONGEST)
                .replace("\0", "");
        String firstLine = selection.lines().findFirst().orElse("");
        Path program = Path.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        put(file.map(Path::toString).orElse(""), "Filepath", "file");
        put(name, "File", "filename");
        put(file.map(Path::getParent).map(Path::toString).orElse(""), "Path", "directory");
        put(name.substring(0, dot), "Name", "basename");
        put(name.substring(Math.min(name.length(), dot + 1)), "Ext", "extension");
        put(driveOf(file.orElse(program)), "Drive");
        put(driveOf(program), "BoxerDrive");
        put(String.valueOf(program.getParent()), "BoxerDir");
        put(Objects.toString(session.setup().lists().folder(), ""), "DataDir", "BoxerDataDir");
        put(session.workspace().folder().toString(), "CurDir");
        put(Project.of(session).folder().toString(), "Project");
        put(System.getProperty("java.io.tmpdir", ""), "TmpDir");
        put(System.getenv().getOrDefault("SystemRoot", ""), "WinDir");
        put(
                ""
                        + (session.view()
                                        .text()
                                        .lineOf(
                                                range.head(),
                                                ReadBudget.unlimited(
                                                        session.dialogue().progress()))
                                + 1),
                "Line");
        put("" + (session.geometry().columnOf(range.head()) + 1), "Col");
        put(selection, "Selection");
        put(firstLine, "Sel");
        put(word(session), "Word");
        put(firstLine.isEmpty() ? word(session) : firstLine, "SelWord");
        put(now.toLocalDate().toString(), "Date");
        put(DateTimeFormatter.ofPattern("HH:mm").format(now), "Time");
        put("" + now.getYear(), "Year");
    }

    private static String driveOf(Path path) {
        return String.valueOf(path.getRoot()).replaceAll(":?[/\\\\]$", "");
    }

    private void put(String value, String... names) {
        for (String name : names) {
            values.put(name, value);
        }
    }

    /** The word at the caret, or nothing. */
    public static String word(Session session) {
        WordBoundaries words = session.geometry().words();
        long caret = session.view().selection().primary().from();
        Range word = words.around(caret);
        return words.touchesWord(caret) && word.length() < 1000
                ? session.view().text().string(word.from(), word.to())
                : "";
    }

    Map<String, String> all() {
        return values;
    }

    /** The name of the variable that starts at an index, after its dollar sign. */
    public Optional<String> nameAt(String text, int at) {
        return values.keySet().stream()
                .filter(name -> text.startsWith(name, at))
                .findFirst();
    }

    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    /** Puts the values in, once, each as {@code escape} writes it. {@code $$} is a dollar sign. */
    String expand(String text, UnaryOperator<String> escape) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            Optional<String> name = text.charAt(at) == '$' ? nameAt(text, at + 1) : Optional.empty();
            out.append(name.isPresent() ? escape.apply(value(name.get())) : text.charAt(at));
            at += 1 + name.map(String::length).orElse(text.startsWith("$$", at) ? 1 : 0);
        }
        return out.toString();
    }

    /** Cuts a line into arguments at spaces that are not in quotes. */
    public static List<String> split(String line) {
        return java.util.regex.Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++")
                .matcher(line)
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }
}

package stet.macro.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static stet.macro.play.MacroMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.keys.MenuItem;
import stet.core.param.CommandCall;
import stet.core.param.NearestName;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.state.ConfigFile;
import stet.core.workspace.Panel;
import stet.macro.play.Macro;
import stet.macro.play.MacroSetting;
import stet.text.message.Failure;

/** The macros in the user's folder, and the examples that come with Stet. */
public record Library(Session session) {
    static final int MOST_IN_MENU = 50;

    /** A macro in the library. An example has no file yet, so {@code file} is where a copy of it would be saved. */
    record Entry(Path file, boolean example) {
        String name() {
            return String.valueOf(file.getFileName());
        }

        String title() {
            return name().substring(0, name().lastIndexOf('.'));
        }

        List<String> lines() {
            return example
                    ? shipped("examples/" + name())
                    : Dialect.required(name()).linesOf(file);
        }

        /** Its first line, if that is a comment. */
        String comment() {
            try {
                return lines().stream()
                        .findFirst()
                        .filter(line -> line.matches("(#|//|;).*"))
                        .map(line -> line.replaceFirst("[#/;]+\\s*", ""))
                        .orElse("");
            } catch (Failure e) {
                return e.getMessage();
            }
        }
    }

    private static List<String> shipped(String name) {
        try (InputStream in = requireNonNull(Library.class.getResourceAsStream("/stet/macro/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Batch mode has no folder of its own, and looks in the current one. */
    public Path folder() {
        String own = session.generalSettings().get(MacroSetting.MACRO_FOLDER);
        return !own.isBlank()
                ? Param.toPath(own).toAbsolutePath()
                : session.setup().settingsFile() == null
                        ? session.workspace().folder()
                        : session.setup().folder("macros");
    }

    List<Entry> own() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(name -> Dialect.of(name).isPresent())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(name -> new Entry(folder().resolve(name), false))
                .toList();
    }

    List<Entry> all() {
        List<Entry> own = own();
        return Stream.concat(
                        own.stream(),
                        shipped("examples/index.txt").stream()
                                .filter(name -> !own.contains(new Entry(folder().resolve(name), false)))
                                .map(name -> new Entry(folder().resolve(name), true)))
                .toList();
    }

    /** Finds a macro by its name, with or without the extension, or by its path. */
    Entry named(String name) {
        List<Entry> all = all();
        return all.stream()
                .filter(entry -> entry.name().equals(name) || entry.title().equals(name))
                .findFirst()
                .or(() -> Optional.of(session.workspace().folder().resolve(Param.toPath(name)))
                        .filter(Files::isRegularFile)
                        .map(file -> new Entry(file, false)))
                .orElseThrow(() -> MESSAGES.failure(
                        "macro.unknown",
                        name,
                        NearestName.hint(name, all.stream().map(Entry::title).toList())));
    }

    /** Finds the macro whose name ends in a number. */
    Entry numbered(long number) {
        return own().stream()
                .filter(entry -> entry.title().matches("(?s)(.*\\D)?0*" + number))
                .findFirst()
                .orElseThrow(() -> MESSAGES.failure("macro.no-number", number));
    }

    /** The macro that is named, or else the one chosen in the panel, or else one that the user picks from a list. */
    Optional<Entry> choose(Optional<String> name, String command) {
        Panel panel = session.workspace().panel();
        if (name.isEmpty() && panel.isFocused() && panel.model().orElse(null) instanceof MacroPanel model) {
            return model.thingsOf(panel.chosen()).stream().findFirst();
        }
        return name.map(this::named)
                .or(() -> Palette.pick(
                        session.dialogue(), session.names().get(command), all(), Entry::title, Entry::comment));
    }

    Macro read(Entry entry) {
        return Dialect.required(entry.name())
                .parse(entry.file(), entry.lines(), session.setup().registry(), 0);
    }

    /** A name with a folder in it is a path. One with no ending gets the dialect's. */
    Path fileFor(String name, Dialect dialect) {
        String whole = Dialect.of(name).isPresent() ? name : name + dialect.ending();
        return name.contains("/") || name.contains(File.separator)
                ? session.workspace().folder().resolve(Param.toPath(whole))
                : folder().resolve(ConfigFile.checkedName(whole));
    }

    /** Returns false if the file exists and the user keeps it. */
    boolean write(Path file, List<String> lines) {
        if (Files.exists(file)
                && !session.dialogue().confirm(MESSAGES.get("save.replace", file), MESSAGES.get("answer.replace"))) {
            return false;
        }
        ConfigFile.write(file, String.join("\n", lines) + "\n", session.setup().storage());
        fillMenu();
        return true;
    }

    String lineFor(Entry entry) {
        return CommandCall.of("run-macro")
                .with(
                        "name",
                        folder().equals(entry.file().getParent())
                                ? entry.name()
                                : entry.file().toString())
                .toString();
    }

    public void fillMenu() {
        session.setup()
                .controls()
                .fill(
                        "macros",
                        own().stream()
                                .limit(MOST_IN_MENU)
                                .map(entry -> MenuItem.titled(lineFor(entry), entry.title(), entry.name()))
                                .toList());
    }

    /**
     * Runs the start-up macros. They come only from Stet's own folder and never from {@code macro-folder}, which a
     * project may set.
     */
    public void runStartUp() {
        if (session.setup().settingsFile() == null || session.restrictedMode().isRestricted()) {
            return;
        }
        for (String name : List.of("startup.stet", "startup.bm")) {
            Path file = session.setup().folder("macros").resolve(name);
            if (Files.isRegularFile(file)) {
                session.run(CommandCall.of("run-macro").with("name", file.toString()));
            }
        }
    }
}

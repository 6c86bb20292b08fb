package stet.editor.customizing;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Rewriting;
import stet.editor.files.Opening;
import stet.editor.keys.Key;
import stet.editor.keys.Keymap;
import stet.editor.keys.KeymapFiles;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.settings.DeskSetting;
import stet.editor.settings.OwnFile;
import stet.editor.viewing.Configuring;
import stet.text.bytes.Utf8;
import stet.text.store.Stamp;

/** Commands that choose keymaps and change their keys. A change is a line added to the user's file for the keymap in force. */
public final class Binding {
    static final Param<List<Key>> KEYS = Param.of("keys", Param.Kind.KEYS, Key::parseAll);
    static final Param<String> COMMAND = Param.text("command");
    private static final Param<Boolean> FORCE = Param.flag("force", false);
    private static final Param<Boolean> KEEP = Param.flag("keep", true);
    private static final Param<Boolean> FREE = Param.flag("free", false);
    private static final Param<String> NAME = Param.text("name");
    private static final Param<String> LIKE = Param.suggesting(
                    "like",
                    Stream.concat(DeskSetting.KEYMAPS.stream(), Stream.of("basic"))
                            .toList(),
                    Function.identity())
            .optional();

    static final Command BIND =
            Command.named("bind-key").with(KEYS, COMMAND, FORCE, KEEP).does(Binding::bind);

    public static final List<Command> ALL = List.of(
            BIND,
            Command.named("unbind-key")
                    .with(KEYS, KEEP)
                    .does((session, arguments) ->
                            put(session, Key.written(arguments.get(KEYS)), "", arguments.get(KEEP))),
            Command.named("describe-keys")
                    .with(KEYS)
                    .does((session, arguments) -> session.dialogue()
                            .report(describe(session, Key.written(arguments.get(KEYS)))
                                    .orElseGet(() ->
                                            SAID.get("keys.free", Key.labelOf(Key.written(arguments.get(KEYS))))))),
            Command.named("keymap-panel")
                    .with(FREE)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(arguments.get(FREE) ? new FreeKeys(session) : new KeyListing(session))),
            Command.named("list-keys").does((session, arguments) -> {
                byte[] text = Utf8.encode(new KeyListing(session).printed());
                Rewriting.result(
                        session,
                        SAID.get("keys.document", current(session)),
                        (out, progress) -> out.take(text, 0, text.length));
            }),
            Command.named("choose-keymap")
                    .does((session, arguments) -> Palette.pick(
                                    session.dialogue(),
                                    NAMES.get("choose-keymap"),
                                    session.setup().keymapFiles().names(),
                                    name -> name,
                                    name -> name.equals(current(session)) ? "✓" : "")
                            .ifPresent(name -> use(session, name))),
            Command.named("new-keymap")
                    .with(NAME, LIKE)
                    .does((session, arguments) -> create(
                            session,
                            arguments.get(NAME),
                            textLike(session, arguments.find(LIKE).orElse(current(session))))),
            Command.named("rename-keymap").with(NAME).does((session, arguments) -> {
                Path old = ownFile(session);
                create(session, arguments.get(NAME), textLike(session, current(session)));
                OwnFile.delete(old);
            }),
            Command.named("edit-keymap").does((session, arguments) -> {
                Path file = session.setup().keymapFiles().fileOf(current(session));
                if (Files.notExists(file)) {
                    OwnFile.write(file, heading(), session.setup().storage());
                }
                Opening.open(session, file);
            }),
            Command.named("delete-keymap").does((session, arguments) -> {
                String name = current(session);
                Path file = ownFile(session);
                if (session.dialogue().confirm(SAID.get("files.delete", file), "answer.delete")) {
                    OwnFile.delete(file);
                    use(session, DeskSetting.KEYMAPS.contains(name) ? name : "default");
                }
            }));

    /** What the keymap in force was read from. */
    private static final class Loaded {
        List<Object> from = List.of("default", Optional.empty());
    }

    private Binding() {}

    static String current(Session session) {
        return session.generalSettings().get(DeskSetting.KEYMAP);
    }

    /** Reads the keymap again if another is wanted or its file has changed. */
    public static void refresh(Session session) {
        KeymapFiles files = session.setup().keymapFiles();
        Loaded loaded = session.part(Loaded.class, unused -> new Loaded());
        List<Object> now = List.of(
                current(session),
                Optional.ofNullable(files.folder())
                        .flatMap(folder -> Stamp.of(folder.resolve(Param.toPath(current(session) + ".keys")))));
        session.setup().controls().setLetters(session.generalSettings().get(DeskSetting.MENU_LETTERS));
        if (!now.equals(loaded.from)) {
            loaded.from = now;
            session.setup().controls().setKeymap(files.load(current(session)));
            session.setup().keymap().faults().stream().limit(1).forEach(session.dialogue()::warn);
        }
    }

    private static void use(Session session, String name) {
        Configuring.set(session, DeskSetting.KEYMAP, name, true);
        refresh(session);
    }

    private static Path ownFile(Session session) {
        Path file = session.setup().keymapFiles().fileOf(current(session));
        if (Files.notExists(file)) {
            throw SAID.failure("keymap.shipped", current(session));
        }
        return file;
    }

    private static String heading() {
        return KeymapFiles.HEADING + "\n# " + SAID.get("keymap.header") + "\n";
    }

    private static String textLike(Session session, String like) {
        KeymapFiles files = session.setup().keymapFiles();
        if (like.equals("basic")) {
            Keymap usual = Keymap.standard(files.platform());
            return heading()
                    + usual.commandLines().stream()
                            .distinct()
                            .filter(
                                    line -> line.matches(
                                            "(left|right|up|down|home|end|page-up|page-down|panel|popup)( .*)?|new-line|tab|backspace|delete|escape|palette|menu-bar"))
                            .flatMap(line -> usual.keysFor(line).stream().map(keys -> keys + " = " + line + "\n"))
                            .collect(Collectors.joining());
        }
        files.load(like);
        List<String> own = Files.exists(files.fileOf(like)) ? OwnFile.lines(files.fileOf(like)) : List.of();
        return heading()
                + (DeskSetting.KEYMAPS.contains(like) ? "base " + like + "\n" : "")
                + own.stream()
                        .filter(line -> !heading().contains(line + "\n"))
                        .map(line -> line + "\n")
                        .collect(Collectors.joining());
    }

    private static void create(Session session, String name, String text) {
        KeymapFiles files = session.setup().keymapFiles();
        if (files.names().contains(name)) {
            throw SAID.failure("files.exists", name);
        }
        OwnFile.write(files.fileOf(name), text, session.setup().storage());
        use(session, name);
    }

    /** What some keys do already, or what is in their way. */
    private static Optional<String> describe(Session session, String keys) {
        Keymap keymap = session.setup().keymap();
        return keymap.clashesOf(keys).stream()
                .limit(4)
                .map(other -> SAID.get(
                        "keys.runs",
                        Keymap.label(other),
                        keymap.commandFor(other).orElseThrow()))
                .reduce((a, b) -> a + " " + b);
    }

    private static void bind(Session session, Arguments arguments) {
        String keys = Key.written(arguments.get(KEYS));
        String line = session.setup().registry().parse(arguments.get(COMMAND)).toString();
        if (arguments.get(KEYS).get(0).types()) {
            throw SAID.failure("keys.reserved", Key.labelOf(keys));
        }
        Optional<String> clash = describe(session, keys)
                .filter(unused -> !session.setup().keymap().commandFor(keys).equals(Optional.of(line)));
        if (clash.isEmpty()
                || arguments.get(FORCE)
                || session.dialogue().confirm(SAID.get("keys.take", clash.get()), "answer.replace")) {
            put(session, keys, line, arguments.get(KEEP));
            session.dialogue().remark(SAID.get("keys.runs", Key.labelOf(keys), line));
        }
    }

    static void put(Session session, String keys, String line, boolean keep) {
        if (!keep) {
            session.setup().controls().setKeymap(session.setup().keymap().with(keys, line));
            return;
        }
        Path file = session.setup().keymapFiles().fileOf(current(session));
        List<String> lines = new ArrayList<>(
                Files.exists(file) ? OwnFile.lines(file) : heading().lines().toList());
        lines.removeIf(old -> (old + " ").startsWith(keys + " = "));
        lines.stream()
                .filter(old -> old.startsWith("["))
                .reduce((a, b) -> b)
                .filter(last -> !last.equals("[pc mac terminal]"))
                .ifPresent(last -> lines.add("[pc mac terminal]"));
        lines.add((keys + " = " + line).strip());
        OwnFile.write(file, String.join("\n", lines) + "\n", session.setup().storage());
        session.part(Loaded.class, unused -> new Loaded()).from = List.of();
        refresh(session);
    }
}

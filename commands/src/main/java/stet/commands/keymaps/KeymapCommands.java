package stet.commands.keymaps;

import static stet.commands.keymaps.KeymapFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.keys.KeymapFiles;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.InterfaceSetting;
import stet.core.state.ConfigFile;
import stet.text.bytes.Utf8;
import stet.text.store.FileStamp;

/** Commands that choose keymaps and change their keys. A change is a line added to the user's file for the keymap in force. */
public final class KeymapCommands {
    static final Param<List<Key>> KEYS = Param.of("keys", Param.Kind.KEYS, Key::parseAll);
    static final Param<String> COMMAND = Param.text("command");
    private static final Param<Boolean> FORCE = Param.flag("force", false);
    private static final Param<Boolean> KEEP = Param.flag("keep", true);
    private static final Param<Boolean> FREE = Param.flag("free", false);
    private static final Param<String> NAME = Param.text("name");
    private static final Param<String> LIKE = Param.suggesting(
                    "like",
                    Stream.concat(InterfaceSetting.KEYMAPS.stream(), Stream.of("basic"))
                            .toList(),
                    Function.identity())
            .optional();

    static final Command BIND =
            Command.named("bind-key").with(KEYS, COMMAND, FORCE, KEEP).does(KeymapCommands::bind);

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
                                            MESSAGES.get("keys.free", Key.labelOf(Key.written(arguments.get(KEYS))))))),
            Command.named("keymap-panel")
                    .with(FREE)
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(arguments.get(FREE) ? new FreeKeyPanel(session) : new KeyPanel(session))),
            Command.named("list-keys").does((session, arguments) -> {
                byte[] text = Utf8.encode(new KeyPanel(session).printed());
                StreamEdits.result(
                        session,
                        MESSAGES.get("keys.document", current(session)),
                        (out, progress) -> out.take(text, 0, text.length));
            }),
            Command.named("choose-keymap")
                    .does((session, arguments) -> Palette.pick(
                                    session.dialogue(),
                                    session.names().get("choose-keymap"),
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
                ConfigFile.delete(old);
            }),
            Command.named("edit-keymap").does((session, arguments) -> {
                Path file = session.setup().keymapFiles().fileOf(current(session));
                if (Files.notExists(file)) {
                    ConfigFile.write(file, heading(), session.setup().storage());
                }
                OpenCommands.open(session, file);
            }),
            Command.named("delete-keymap").inMenu("keys").does((session, arguments) -> {
                String name = current(session);
                Path file = ownFile(session);
                if (session.dialogue().confirm(MESSAGES.get("files.delete", file), MESSAGES.get("answer.delete"))) {
                    ConfigFile.delete(file);
                    use(session, InterfaceSetting.KEYMAPS.contains(name) ? name : "default");
                }
            }));

    /** What the keymap in force was read from. */
    private static final class Loaded {
        List<Object> from = List.of("default", Optional.empty());
    }

    private KeymapCommands() {}

    static String current(Session session) {
        return session.generalSettings().get(InterfaceSetting.KEYMAP);
    }

    /** Reads the keymap again if another is wanted or its file has changed. */
    public static void refresh(Session session) {
        KeymapFiles files = session.setup().keymapFiles();
        Loaded loaded = session.part(Loaded.class, unused -> new Loaded());
        List<Object> now = List.of(
                current(session),
                Optional.ofNullable(files.folder())
                        .flatMap(folder -> FileStamp.of(folder.resolve(Param.toPath(current(session) + ".keys")))));
        session.setup().controls().setLetters(session.generalSettings().get(InterfaceSetting.MENU_LETTERS));
        if (!now.equals(loaded.from)) {
            loaded.from = now;
            session.setup().controls().setKeymap(files.load(current(session)));
            session.setup().keymap().faults().stream().limit(1).forEach(session.dialogue()::warn);
        }
    }

    private static void use(Session session, String name) {
        SettingCommands.set(session, InterfaceSetting.KEYMAP, name, true);
        refresh(session);
    }

    private static Path ownFile(Session session) {
        Path file = session.setup().keymapFiles().fileOf(current(session));
        if (Files.notExists(file)) {
            throw MESSAGES.failure("keymap.shipped", current(session));
        }
        return file;
    }

    private static String heading() {
        return KeymapFiles.HEADING + "\n# " + MESSAGES.get("keymap.header") + "\n";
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
        List<String> own = Files.exists(files.fileOf(like)) ? ConfigFile.lines(files.fileOf(like)) : List.of();
        return heading()
                + (InterfaceSetting.KEYMAPS.contains(like) ? "base " + like + "\n" : "")
                + own.stream()
                        .filter(line -> !heading().contains(line + "\n"))
                        .map(line -> line + "\n")
                        .collect(Collectors.joining());
    }

    private static void create(Session session, String name, String text) {
        KeymapFiles files = session.setup().keymapFiles();
        if (files.names().contains(name)) {
            throw MESSAGES.failure("files.exists", name);
        }
        ConfigFile.write(files.fileOf(name), text, session.setup().storage());
        use(session, name);
    }

    /** Says what some keys are bound to, or which binding conflicts with them. Empty if they are free. */
    private static Optional<String> describe(Session session, String keys) {
        Keymap keymap = session.setup().keymap();
        return keymap.clashesOf(keys).stream()
                .limit(4)
                .map(other -> MESSAGES.get(
                        "keys.runs",
                        Keymap.label(other),
                        keymap.commandFor(other).orElseThrow()))
                .reduce((a, b) -> a + " " + b);
    }

    private static void bind(Session session, Arguments arguments) {
        String keys = Key.written(arguments.get(KEYS));
        String line = session.setup().registry().parse(arguments.get(COMMAND)).toString();
        if (arguments.get(KEYS).get(0).types()) {
            throw MESSAGES.failure("keys.reserved", Key.labelOf(keys));
        }
        Optional<String> clash = describe(session, keys)
                .filter(unused -> !session.setup().keymap().commandFor(keys).equals(Optional.of(line)));
        if (clash.isEmpty()
                || arguments.get(FORCE)
                || session.dialogue().confirm(MESSAGES.get("keys.take", clash.get()), MESSAGES.get("answer.replace"))) {
            put(session, keys, line, arguments.get(KEEP));
            session.dialogue().remark(MESSAGES.get("keys.runs", Key.labelOf(keys), line));
        }
    }

    static void put(Session session, String keys, String line, boolean keep) {
        if (!keep) {
            session.setup().controls().setKeymap(session.setup().keymap().with(keys, line));
            return;
        }
        Path file = session.setup().keymapFiles().fileOf(current(session));
        List<String> lines = new ArrayList<>(
                Files.exists(file) ? ConfigFile.lines(file) : heading().lines().toList());
        lines.removeIf(old -> (old + " ").startsWith(keys + " = "));
        lines.stream()
                .filter(old -> old.startsWith("["))
                .reduce((a, b) -> b)
                .filter(last -> !last.equals("[pc mac terminal]"))
                .ifPresent(last -> lines.add("[pc mac terminal]"));
        lines.add((keys + " = " + line).strip());
        ConfigFile.write(file, String.join("\n", lines) + "\n", session.setup().storage());
        session.part(Loaded.class, unused -> new Loaded()).from = List.of();
        refresh(session);
    }
}

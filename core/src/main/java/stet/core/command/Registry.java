package stet.core.command;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import stet.core.Strings;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.keys.MenuFiles;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.CommandLine;
import stet.core.param.Names;
import stet.core.param.NearestName;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingTable;
import stet.core.view.View;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.message.Resources;

/** The features that Stet is made of, and their commands, settings, names and menus. Any thread may use it. */
public final class Registry {
    private final List<Feature> features;
    private final Names names;
    private final List<ViewMode> viewModes = new ArrayList<>();
    private final SettingTable settings;
    private final LanguageSupport languageSupport;
    private final List<Container> containers;

    /** The commands of the first features, as far as they have been loaded. */
    private final List<List<Command>> loaded = new ArrayList<>();

    private final Map<String, Command> byName = new ConcurrentHashMap<>();

    /** A command is looked for in this order, so the features that scripts use most should come first. */
    public Registry(List<Feature> features) {
        this.features = List.copyOf(features);
        List<Messages> bundles = new ArrayList<>(List.of(Strings.NAMES));
        LanguageSupport found = LanguageSupport.NONE;
        List<Container> formats = new ArrayList<>();
        for (Feature feature : features) {
            bundles.add(new Messages(feature.getClass(), "names"));
            found = feature.languageSupport().orElse(found);
            formats.addAll(feature.containers());
            feature.viewMode().ifPresent(viewModes::add);
        }
        this.names = new Names(bundles);
        this.settings = new SettingTable(this::settingGroups, names);
        this.languageSupport = found;
        this.containers = List.copyOf(formats);
    }

    private List<SettingGroup> settingGroups() {
        List<SettingGroup> groups = new ArrayList<>();
        for (Feature feature : features) {
            groups.addAll(feature.settings());
        }
        return groups;
    }

    public List<Feature> features() {
        return features;
    }

    public Names names() {
        return names;
    }

    public SettingTable settings() {
        return settings;
    }

    public ViewMode modeOf(View view) {
        for (ViewMode mode : viewModes) {
            if (mode.takes(view)) {
                return mode;
            }
        }
        return LinesMode.INSTANCE;
    }

    public LanguageSupport languageSupport() {
        return languageSupport;
    }

    public List<Container> containers() {
        return containers;
    }

    public Servers servers() {
        return features.stream()
                .flatMap(feature -> feature.servers().stream())
                .findFirst()
                .orElseThrow();
    }

    /** Keys and menus that start with this keymap and every feature's entries. */
    public Controls controls(Keymap keymap) {
        return new Controls(keymap, names, settings, new Controls.Entries() {
            @Override
            public MenuFiles listed() {
                MenuFiles files = new MenuFiles(keymap.platform());
                for (Feature feature : features) {
                    files.add(Resources.lines(feature.getClass(), "menus.txt"));
                }
                return files;
            }

            @Override
            public List<String> declaredFor(String menu) {
                return commands().stream()
                        .filter(command -> command.menu().equals(Optional.of(menu)))
                        .map(Command::name)
                        .toList();
            }
        });
    }

    public List<Command> commandsOf(Feature feature) {
        return commandsAt(features.indexOf(feature));
    }

    private synchronized List<Command> commandsAt(int index) {
        while (loaded.size() <= index) {
            List<Command> commands = new ArrayList<>();
            for (List<Command> group : features.get(loaded.size()).commands(this)) {
                commands.addAll(group);
            }
            for (Command command : commands) {
                byName.put(command.name(), command);
            }
            loaded.add(List.copyOf(commands));
        }
        return loaded.get(index);
    }

    public List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < features.size(); i++) {
            commands.addAll(commandsAt(i));
        }
        return commands;
    }

    public Optional<Command> find(String name) {
        for (int i = 0; i < features.size() && !byName.containsKey(name); i++) {
            commandsAt(i);
        }
        return Optional.ofNullable(byName.get(name));
    }

    /** The command of that name. Otherwise a {@link Failure} that suggests the nearest. */
    public Command named(String name) {
        Optional<Command> found = find(name);
        if (found.isPresent()) {
            return found.get();
        }
        String hint =
                NearestName.hint(name, commands().stream().map(Command::name).toList());
        throw MESSAGES.failure("command.unknown", name, hint.isEmpty() ? " " + MESSAGES.get("command.see-list") : hint);
    }

    /** Finds a call's command, and checks every name and value in it. */
    public Invocation bind(CommandCall call) {
        Command command = named(call.command());
        for (Map.Entry<String, String> given : call.arguments().written().entrySet()) {
            param(command, given.getKey()).parse(given.getValue());
        }
        return new Invocation(command, call.arguments());
    }

    /** Reads a command line, and checks every name and value in it. */
    public Invocation parse(String line) {
        CommandLine parsed = new CommandLine(line);
        Command command = named(parsed.name());
        Arguments arguments = Arguments.NONE;
        for (CommandLine.Word word : parsed.words()) {
            Param<?> param = param(command, word.key());
            if (word.value() == null && param.kind() != Param.Kind.FLAG) {
                throw MESSAGES.failure("command.no-value", command.name(), param.name());
            }
            if (arguments.has(param)) {
                throw MESSAGES.failure("command.twice", command.name(), param.name());
            }
            String value = word.value() == null ? "true" : word.value();
            param.parse(value);
            arguments = arguments.with(param, value);
        }
        return new Invocation(command, arguments);
    }

    private static Param<?> param(Command command, String name) {
        List<String> names = new ArrayList<>();
        for (Param<?> param : command.params()) {
            if (param.name().equals(name)) {
                return param;
            }
            names.add(param.name());
        }
        String hint = NearestName.hint(name, names);
        throw MESSAGES.failure(
                "command.unknown-param",
                command.name(),
                name,
                hint.isEmpty() ? " " + MESSAGES.get("command.usage", command.usage()) : hint);
    }
}

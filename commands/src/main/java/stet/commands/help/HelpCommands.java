package stet.commands.help;

import static java.util.Objects.requireNonNull;
import static stet.commands.help.HelpFeature.MESSAGES;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.commands.explorer.LaunchCommands;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.settings.CaretSetting;
import stet.core.settings.CodeSetting;
import stet.core.settings.DisplaySetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Commands that show the manual, tips, and what Stet is. */
public final class HelpCommands {
    private static final Param<String> TOPIC = Param.text("topic").optional();
    private static final Param<String> WHICH =
            Param.word("which", List.of("data", "program")).orElse("data");

    public static final List<Command> ALL = List.of(
            Command.named("help", Access.EDITOR)
                    .with(TOPIC)
                    .does((session, arguments) -> arguments
                            .find(TOPIC)
                            .ifPresentOrElse(topic -> lookUp(session, topic), () -> {
                                show(session, "welcome", 0);
                                session.workspace().panel().show(new TopicPanel(session));
                            })),
            Command.named("explain", Access.EDITOR).leadsToOthers().does((session, arguments) -> {
                state(session).explaining = true;
                session.dialogue().remark(MESSAGES.get("help.explaining"));
            }),
            Command.named("tip", Access.EDITOR).does((session, arguments) -> tips(session)),
            Command.named("show-own-folder")
                    .with(WHICH)
                    .does((session, arguments) -> LaunchCommands.hand(
                            session,
                            (arguments.get(WHICH).equals("data")
                                            ? session.setup().folder("")
                                            : programFolder())
                                    .toString())),
            Command.named("about", Access.EDITOR).does((session, arguments) -> about(session)));

    private static final class State {
        /** Whether the next command is looked up in the manual instead of being run. */
        boolean explaining;

        /** The one tab that the manual is shown in. */
        @Nullable
        Document document;

        /** On a first run, the empty document that the welcome page is shown in front of. */
        @Nullable
        Document blank;
    }

    private HelpCommands() {}

    /**
     * The command line to run in place of the one that the user chose. After {@code explain}, that is one which opens
     * the chosen command's entry in the manual.
     */
    public static String explained(Session session, String line) {
        boolean explaining = isExplaining(session);
        state(session).explaining = false;
        return explaining && !line.equals("escape")
                ? CommandCall.of("help").with(TOPIC.name(), line).toString()
                : line;
    }

    /** Greets someone who has never run Stet, unless they came with a file. */
    public static void atStart(Session session, boolean named) {
        StateStore memory = session.setup().memory();
        if (!named
                && memory.read("welcomed").isEmpty()
                && memory.write("welcomed", List.of(StateStore.Entry.of("yes")))
                && session.document().path().isEmpty()
                && !session.document().isModified()) {
            Document blank = session.document();
            show(session, "welcome", 0);
            session.workspace().move(blank, 0);
            state(session).blank = blank;
        } else if (session.generalSettings().get(HelpSetting.TIP_AT_START)) {
            tips(session);
        }
    }

    /**
     * Switches from the welcome page to the empty document behind it. Someone who starts typing there means to write,
     * not to edit the page.
     */
    public static void makeWayForTyping(Session session) {
        State tab = state(session);
        if (tab.blank != null
                && session.document() == tab.document
                && session.workspace().documents().contains(tab.blank)) {
            session.workspace().show(tab.blank);
        }
    }

    /** A topic is a page, a command line, a setting, or else words to search for. */
    private static void lookUp(Session session, String topic) {
        String name = topic.matches("(set|toggle) name=.*")
                ? topic.replaceAll(".*? name=([-\\w]*).*", "$1")
                : topic.split(" ", -1)[0];
        for (String page : Manual.pages().contains(topic) && !session.names().has(topic)
                ? List.<String>of()
                : topic.matches("(set|toggle) name=.*") ? List.of("settings") : List.of("commands", "settings")) {
            List<String> lines = Manual.lines(page);
            OptionalInt entry = IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).startsWith("- `" + name + "`")
                            || lines.get(i).startsWith("- `" + name + " "))
                    .findFirst();
            String own = (page.equals("settings") ? "setting." : "") + name + ".help";
            if (entry.isPresent() && session.names().has(own)) {
                show(session, page, entry.getAsInt());
                session.dialogue().remark(session.names().get(own));
                return;
            }
        }
        if (Manual.pages().contains(topic)) {
            show(session, topic, 0);
            return;
        }
        session.workspace().panel().show(new TopicPanel(session));
        session.workspace().panel().setFilter(topic);
    }

    static void show(Session session, String page, int line) {
        List<String> lines = Manual.lines(page);
        State tab = state(session);
        Document old = tab.document;
        Document document = new Document(
                MESSAGES.get("help.document", lines.get(0).substring(2)),
                null,
                Origin.of(Text.of(String.join("\n", lines))));
        document.noteSaved();
        document.set(Document.Flag.READ_ONLY, true);
        document.ownSettings()
                .set(Settings.DEFAULTS
                        .with(CodeSetting.LANGUAGE, "markdown")
                        .with(DisplaySetting.WRAP, "true")
                        .with(DisplaySetting.LINE_NUMBERS, "false")
                        .with(CaretSetting.SCROLL_PAST_END, "true"));
        session.settingTable()
                .find("spell")
                .ifPresent(spell ->
                        document.ownSettings().set(document.ownSettings().get().with(spell, "false")));
        tab.document = document;
        tab.blank = null;
        session.workspace().addBeside(document);
        if (old != null
                && session.workspace().documents().contains(old)
                && !old.isModified()
                && old.path().isEmpty()) {
            session.workspace().close(old);
        }
        long offset = document.text().startOfLine(line, new Progress()).orElse(0);
        session.view().viewport(session.geometry()).scrollTo(session.geometry(), offset);
        session.view().selectQuietly(Selection.caret(offset));
    }

    private static void tips(Session session) {
        int count = (int) IntStream.iterate(1, number -> MESSAGES.has("tip." + number), number -> number + 1)
                .count();
        int index = LocalDate.now(ZoneId.systemDefault()).getDayOfYear();
        for (int answer = 0; answer < 3; index += answer == 0 ? 1 : answer == 1 ? -1 : 0) {
            boolean atStart = session.generalSettings().get(HelpSetting.TIP_AT_START);
            answer = session.dialogue()
                    .ask(new Prompt.Question(
                            MESSAGES.get("tip." + (Math.floorMod(index, count) + 1)),
                            Stream.of("next", "previous", atStart ? "not-at-start" : "at-start", "close")
                                    .map(key -> MESSAGES.get("answer." + key))
                                    .toList()))
                    .orElse(3);
            if (answer == 2) {
                SettingCommands.set(session, HelpSetting.TIP_AT_START, "" + !atStart, true);
            }
        }
    }

    public static Path programFolder() {
        return requireNonNull(Path.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0])
                .toAbsolutePath()
                .getParent());
    }

    private static void about(Session session) {
        String title = MESSAGES.get("about", version());
        if (!session.dialogue().isInteractive()) {
            session.dialogue().report(title);
            return;
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("version", version());
        facts.put(
                "system",
                System.getProperty("os.name") + " " + System.getProperty("os.version") + ", Java " + Runtime.version());
        facts.put("program", programFolder().toString());
        Optional.ofNullable(session.setup().settingsFile()).ifPresent(file -> {
            facts.put("data", String.valueOf(file.path().getParent()));
            facts.put("settings", file.path().toString());
        });
        facts.put("launch", System.getProperty("sun.java.command", "").replaceFirst("^\\S+", "stet"));
        facts.put("encoding", System.getProperty("native.encoding", ""));
        Palette.pick(
                        session.dialogue(),
                        title,
                        List.copyOf(facts.entrySet()),
                        fact -> MESSAGES.get("about." + fact.getKey()),
                        fact -> InterfaceSetting.shown(fact.getValue(), Settings.DEFAULTS))
                .ifPresent(fact -> {
                    session.clipboard().put(Clipboard.SYSTEM, Clip.of(Text.of(fact.getValue())));
                    session.dialogue().remark(MESSAGES.get("about.copied", fact.getValue()));
                });
    }

    private static State state(Session session) {
        return session.part(State.class, unused -> new State());
    }

    static boolean isExplaining(Session session) {
        return state(session).explaining;
    }

    public static String version() {
        return Objects.requireNonNullElse(HelpCommands.class.getPackage().getImplementationVersion(), "dev");
    }
}

package stet.macro.boxer;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.commands.layout.TabCommands;
import stet.commands.project.Project;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.settings.CaretSetting;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.settings.ToolSetting;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Values;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Text;

/** Functions of modes, clipboards, documents and projects. */
final class StateFunctions {
    private static final List<Param<?>> SAVED = List.of(
            EditSetting.TYPING_WRAP,
            DisplaySetting.TEXT_WIDTH,
            ToolSetting.JUSTIFICATION,
            EditSetting.OVERWRITE,
            EditSetting.TAB_WIDTH,
            EditSetting.TAB_STOPS,
            CaretSetting.COLUMN_MODE,
            EditSetting.CLIPBOARD,
            CaretSetting.WORD_CHARACTERS);

    static final Map<String, Builtin.Body> ALL = table();

    private static final class Saved {
        final Map<Param<?>, String> values = new HashMap<>();
    }

    private StateFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put(
                "SaveSettings",
                doing((session, call) -> SAVED.forEach(
                        setting -> saved(call).put(setting, session.settings().written(setting)))));
        all.put(
                "RestoreSettings",
                doing((session, call) -> saved(call).forEach((setting, value) -> {
                    if (!session.settings().written(setting).equals(value)) {
                        (setting == EditSetting.CLIPBOARD
                                        ? (BiConsumer<Param<?>, String>) session::set
                                        : (BiConsumer<Param<?>, String>) session::setHere)
                                .accept(setting, value);
                    }
                })));
        all.put("GetEditMode", call -> Values.of(call.session().isOverwriting()));
        all.put("GetTextWidth", call -> call.settings().number(DisplaySetting.TEXT_WIDTH));
        all.put("GetReadOnly", call -> Values.of(call.session().document().is(Document.Flag.READ_ONLY)));
        all.put("ToggleReadOnly", switching(document -> document.is(Document.Flag.READ_ONLY), "toggle-read-only"));
        all.put("ViewHexMode", switching(Document::holdsBytes, "toggle-hex"));
        all.put("WindowSkip", switching(document -> document.is(TabCommands.SKIPPED), "skip-document"));
        all.put("Modified", call -> Values.of(call.session().document().isModified()));
        all.put("SetModified", doing((session, call) -> session.document().set(Document.Flag.UNFILED, true)));
        all.put(
                "GetWordDelimiters",
                call -> Math.min(
                        1, call.fill(0, " \t" + signsBut(call.settings().get(CaretSetting.WORD_CHARACTERS)))));
        all.put(
                "PutWordDelimiters",
                doing((session, call) -> session.setHere(CaretSetting.WORD_CHARACTERS, signsBut(call.string(0)))));
        all.put("TabDisplaySize", doing((session, call) -> {
            if (!call.has(0)) {
                call.run("set-tab-width");
                return;
            }
            String sizes = call.value(0) instanceof Integer
                    ? "" + call.integer(0)
                    : call.string(0).replace(" ", "");
            session.setHere(EditSetting.TAB_STOPS, sizes.contains(",") ? sizes : "");
            if (!sizes.contains(",")) {
                session.setHere(EditSetting.TAB_WIDTH, sizes);
            }
        }));
        all.put("ActiveClipboard", call -> Values.toInt(call.settings().get(EditSetting.CLIPBOARD)));
        all.put("GetClipboardText", call -> call.fill(0, held(call)));
        all.put("PutClipboardText", call -> hold(call, call.string(0)));
        all.put("AppendToClipboard", call -> hold(call, MacroEditBuffer.checked(held(call) + call.string(0))));
        all.put("FileCount", call -> call.session().workspace().documents().size());
        all.put(
                "FileName",
                call -> call.fill(
                        0,
                        call.session()
                                .document()
                                .path()
                                .map(Path::toAbsolutePath)
                                .map(Address::shown)
                                .orElse(call.session().document().name())));
        all.put("GetWindowNumber", call -> {
            Workspace workspace = call.session().workspace();
            return workspace
                            .documentOn(DiskFunctions.path(call, 0))
                            .map(workspace.documents()::indexOf)
                            .orElse(-1)
                    + 1;
        });
        all.put(
                "ClearClosedTabsList",
                doing((session, call) -> session.workspace().closed().clear()));
        all.put("UndoClosedTab", doing((session, call) -> {
            Deque<Workspace.Closed> closed = session.workspace().closed();
            Workspace.Closed wanted = closed.stream()
                    .skip(Math.max(0, call.integer(0) - 1L))
                    .findFirst()
                    .orElseThrow(() -> MESSAGES.failure("boxer.bad-argument", "UndoClosedTab", call.integer(0)));
            closed.remove(wanted);
            closed.push(wanted);
            call.run("reopen-closed");
        }));
        all.put(
                "ProjectName",
                call -> Project.of(call.session())
                        .file()
                        .map(file -> call.fill(0, file.toString()))
                        .orElse(-1));
        all.put("StetCommand", doing((session, call) -> session.run(call.string(0))));
        return all;
    }

    static Builtin.Body doing(BiConsumer<Session, Call> action) {
        return call -> {
            action.accept(call.session(), call);
            return 1;
        };
    }

    private static Map<Param<?>, String> saved(Call call) {
        return call.part(Saved.class, unused -> new Saved()).values;
    }

    private static Builtin.Body switching(Predicate<Document> isOn, String toggle) {
        return doing((session, call) -> {
            if (isOn.test(session.document()) != (call.integer(0) != 0)) {
                session.run(toggle);
            }
        });
    }

    /**
     * The punctuation that is not in a string. Boxer lists the characters that separate words, while Stet lists those
     * that belong to words.
     */
    private static String signsBut(String these) {
        return IntStream.rangeClosed('!', '~')
                .filter(c -> !Character.isLetterOrDigit(c) && these.indexOf(c) < 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static String clipboard(Call call) {
        int number = call.integer(1);
        if (number < 0 || number > 8) {
            throw MESSAGES.failure("boxer.bad-argument", call.signature().name(), number);
        }
        return number == 0 ? Clipboard.SYSTEM : "" + number;
    }

    private static String held(Call call) {
        return TextFunctions.stringOf(call.session(), call.session().clipboard().get(clipboard(call)));
    }

    private static int hold(Call call, String text) {
        Session session = call.session();
        session.clipboard()
                .put(
                        clipboard(call),
                        Clip.of(
                                Text.of(TextTransfer.leaving(session, text)),
                                Provenance.plain(TextTransfer.holdsSecrets(session))));
        return text.length();
    }
}

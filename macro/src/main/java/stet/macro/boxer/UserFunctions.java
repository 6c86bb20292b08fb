package stet.macro.boxer;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import stet.commands.file.OpenCommands;
import stet.core.command.TextTransfer;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.state.StateStore;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Values;
import stet.macro.play.Playback;
import stet.text.column.Escapes;
import stet.text.work.Cancelled;

/** Functions that ask and tell the user, and that keep values from one run to the next. */
final class UserFunctions {
    private static final String LIST = "macro-values";

    static final Map<String, Builtin.Body> ALL = table();

    /** Holds a macro's stored values in memory where nothing is kept between runs, as in batch mode. */
    private static final class Unkept {
        List<StateStore.Entry> entries = List.of();
    }

    private UserFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put(
                "GetString",
                call -> ask(call, Param.text("value").orElse(""), call.has(2) ? call.string(2) : "")
                        .map(text -> call.fill(1, text))
                        .orElseGet(() -> call.fill(1, "")));
        all.put(
                "GetInt",
                call -> ask(call, Param.number("value", Integer.MIN_VALUE, Integer.MAX_VALUE), "")
                        .map(number -> call.fill(1, number.intValue()))
                        .orElse(-1));
        all.put(
                "GetFloat",
                call -> ask(call, Param.text("value"), "")
                        .map(text -> call.fill(1, Values.toFloat(text)))
                        .orElse(-1));
        all.put(
                "GetChar",
                call -> ask(call, Param.text("value"), "")
                        .map(text -> call.fill(1, Values.toChar(text)))
                        .orElse(-1));
        all.put("PressChar", UserFunctions::pressChar);
        all.put(
                "GetYesNo",
                call -> Values.of(question(call, call.string(0) + ": " + call.string(1), "yes", "no")
                        .equals(Optional.of(0))));
        all.put(
                "BrowseForFilename",
                call -> OpenCommands.choose(
                                call.session(),
                                MESSAGES.get("open.title"),
                                call.integer(1) == 0,
                                OpenCommands.folder(call.session()))
                        .stream()
                        .filter(file -> call.integer(1) == 0 || Files.exists(file))
                        .findFirst()
                        .map(file -> Math.min(1, call.fill(0, file.toString())))
                        .orElse(-1));
        all.put("Message", StateFunctions.doing((session, call) -> {
            String text = TextFunctions.joined(call.from(1));
            if (session.dialogue().isInteractive()) {
                question(call, call.string(0) + (text.isEmpty() ? "" : ": " + text), "ok");
            } else {
                session.dialogue().report(TextTransfer.leaving(session, call.has(1) ? text : call.string(0)));
            }
        }));
        all.put(
                "StatusMessage",
                StateFunctions.doing((session, call) ->
                        session.dialogue().report(TextTransfer.leaving(session, TextFunctions.joined(call.from(0))))));
        all.put("Pause", call -> {
            if (question(call, MESSAGES.get("boxer.paused"), "ok").isEmpty()) {
                throw new Cancelled();
            }
            return 1;
        });
        all.put("Wait", StateFunctions.doing((session, call) -> {
            session.dialogue().redraw();
            Playback.sleep(session, call.integer(0));
        }));
        all.put(
                "Beep",
                StateFunctions.doing((session, call) -> session.dialogue().request(Request.BEEP)));
        all.put("PlaySound", UserFunctions::playSound);
        all.put(
                "WriteValue",
                call -> store(
                        call,
                        List.of(StateStore.Entry.of(
                                "value",
                                "name",
                                call.string(0),
                                "type",
                                typeOf(call.value(1)),
                                "value",
                                call.value(1)))));
        all.put(
                "ReadValue",
                call -> stored(call)
                        .filter(entry -> entry.text("type").equals(typeOf(call.value(1))))
                        .map(entry -> Math.max(1, Math.min(1, call.fill(1, entry.text("value")))))
                        .orElse(-1));
        all.put("ValueExists", call -> Values.of(stored(call).isPresent()));
        all.put("EraseValue", call -> stored(call).isPresent() ? store(call, List.of()) : -1);
        return all;
    }

    private static <T> Optional<T> ask(Call call, Param<T> param, String initial) {
        Form form = new Form(
                Escapes.visible(call.string(0).replace('\n', ' ')),
                "",
                List.of(new Form.Field(param, MESSAGES.get("boxer.answer"), "", initial, List.of())));
        return call.session().dialogue().ask(form).flatMap(arguments -> arguments.find(param));
    }

    private static Optional<Integer> question(Call call, String text, String... answers) {
        return call.session()
                .dialogue()
                .ask(new Prompt.Question(
                        Escapes.visible(text.replace('\n', ' ')),
                        Stream.of(answers)
                                .map(key -> MESSAGES.get("answer." + key))
                                .toList()));
    }

    /** Waits for a key. Esc stops the macro, since otherwise a loop around this call could never be left. */
    private static Object pressChar(Call call) {
        Prompt.Press press = call.session()
                .dialogue()
                .ask(new Prompt.Keystroke(call.string(0)))
                .filter(one -> !one.key().name().equals("escape"))
                .orElseThrow(Cancelled::new);
        return call.fill(
                1,
                Values.toChar(
                        press.text().isEmpty()
                                ? Map.of("enter", "\r", "tab", "\t", "backspace", "\b")
                                        .getOrDefault(press.key().name(), "")
                                : press.text()));
    }

    private static Object playSound(Call call) {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(
                        DiskFunctions.path(call, 0).toFile());
                javax.sound.sampled.Clip clip = AudioSystem.getClip()) {
            clip.open(in);
            clip.start();
            Playback.sleep(call.session(), clip.getMicrosecondLength() / 1000);
            return 1;
        } catch (IOException | UnsupportedAudioFileException | LineUnavailableException | IllegalArgumentException e) {
            throw MESSAGES.failure("boxer.no-sound", call.string(0));
        }
    }

    private static String typeOf(Object value) {
        return value instanceof String
                ? "string"
                : value instanceof Double ? "float" : value instanceof Character ? "char" : "int";
    }

    private static List<StateStore.Entry> entries(Call call) {
        StateStore memory = call.session().setup().memory();
        return memory.folder() == null ? call.part(Unkept.class, unused -> new Unkept()).entries : memory.read(LIST);
    }

    private static Optional<StateStore.Entry> stored(Call call) {
        return entries(call).stream()
                .filter(entry -> entry.text("name").equals(call.string(0)))
                .findFirst();
    }

    private static int store(Call call, List<StateStore.Entry> instead) {
        List<StateStore.Entry> all = Stream.concat(
                        entries(call).stream()
                                .filter(entry -> !entry.text("name").equals(call.string(0))),
                        instead.stream())
                .toList();
        call.part(Unkept.class, unused -> new Unkept()).entries = all;
        StateStore memory = call.session().setup().memory();
        return memory.folder() == null || memory.write(LIST, all) ? 1 : -1;
    }
}

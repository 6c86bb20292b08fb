package stet.macro.boxer;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stet.commands.clipboard.CopyCommands;
import stet.commands.clipboard.PasteCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Provenance;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.settings.EditSetting;
import stet.core.view.WordBoundaries;
import stet.core.workspace.Clip;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Printf;
import stet.macro.boxer.language.Values;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Functions that read and write the document's text. */
final class TextFunctions {
    static final Map<String, Builtin.Body> ALL = table();

    private TextFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put("PutString", call -> put(call, call.string(0)));
        all.put("printf", call -> put(call, Printf.format(call.string(0), call.from(1))));
        all.put("PutChar", putting(call -> Values.toText(call.code(0))));
        all.put("PutInt", putting(call -> "" + call.integer(0)));
        all.put("PutFloat", putting(call -> Values.shown(call.real(0))));
        all.put("PutMany", putting(call -> joined(call.from(0))));
        all.put("Formfeed", putting(call -> "\f"));
        all.put("InsertCharacter", call -> {
            put(call, Values.toText(call.code(0)));
            return call.code(0);
        });
        all.put("PutSelection", call -> {
            boolean block = call.session().view().selection().isBlock();
            PasteCommands.paste(
                    call.session(),
                    new Clip(
                            Text.of(TextTransfer.returning(
                                    call.session(), call.session().document(), call.string(0))),
                            null,
                            block ? Clip.Form.BLOCK : Clip.Form.STREAM,
                            Provenance.of(call.session().document())));
            return call.string(0).length();
        });
        all.put("Space", call -> {
            if (spansLines(call.session())) {
                call.run("indent spaces=1");
                return 1;
            }
            return put(call, " ");
        });
        all.put("LineCount", call ->
                (int) Math.min(Integer.MAX_VALUE, call.edits().lineCount()));
        all.put("ByteCount", call ->
                (int) Math.min(Integer.MAX_VALUE, call.edits().length()));
        all.put("GetLineText", call -> call.fill(1, line(call)));
        all.put("LineLength", call -> line(call).length());
        all.put("LineIsEmpty", call -> Values.of(line(call).isBlank()));
        all.put("PutLineText", call -> {
            long start = lineStart(call);
            call.edits().replace(start, call.edits().lineEnd(start), call.string(1));
            return call.string(1).length();
        });
        all.put("DeleteLine", TextFunctions::deleteLine);
        all.put("ValueAtCursor", call -> {
            int code = call.edits().codeAt(call.edits().point());
            return Values.code(code == '\n' ? -1 : code);
        });
        all.put("GetWord", call -> call.fill(0, textOf(call, word(call.session()))));
        all.put("SelectWord", call -> {
            Range word = word(call.session());
            call.session().view().select(word);
            return call.has(0)
                    ? call.fill(0, textOf(call, word))
                    : textOf(call, word).length();
        });
        all.put("GetSelection", call -> call.fill(0, selected(call.session())));
        all.put("GetSelectionSize", call -> selected(call.session()).length());
        all.put("WordCount", TextFunctions::wordCount);
        for (String name : List.of("Increment", "Decrement", "Multiply", "Divide")) {
            all.put(name, call -> calculate(call, name.toLowerCase(Locale.ROOT)));
        }
        return all;
    }

    static String joined(List<Object> values) {
        return values.stream().map(Values::shown).collect(Collectors.joining());
    }

    static boolean spansLines(Session session) {
        Range range = session.view().selection().primary();
        return range.to() > session.geometry().lineEnd(range.from());
    }

    private static Builtin.Body putting(Function<Call, String> text) {
        return call -> Math.min(1, put(call, text.apply(call)) + 1);
    }

    private static int put(Call call, String text) {
        if (call.settings().get(EditSetting.OVERWRITE) || call.settings().get(EditSetting.TYPING_WRAP)) {
            call.session().run(new Invocation(TypingCommands.TYPE, Arguments.NONE.with(TypingCommands.TEXT, text)));
        } else if (call.edits().isPlainCaret()) {
            call.edits().insert(text);
        } else {
            TextInput.insert(call.session(), text);
        }
        return text.length();
    }

    /** The start of the line that the first argument names. */
    static long lineStart(Call call) {
        long start = call.edits().startOfLine(call.integer(0) - 1L);
        if (start < 0) {
            throw MESSAGES.failure("boxer.no-line", call.integer(0));
        }
        return start;
    }

    static String line(Call call) {
        long start = lineStart(call);
        return call.edits().string(start, call.edits().lineEnd(start));
    }

    private static Object deleteLine(Call call) {
        MacroEditBuffer edits = call.edits();
        long start = call.has(0) ? lineStart(call) : edits.lineStart(edits.point());
        long next = edits.nextLine(start);
        // The last line has no line end of its own to take along.
        edits.replace(
                next >= 0 || start == edits.length() ? start : edits.before(start),
                next >= 0 ? next : edits.length(),
                "");
        return 1;
    }

    private static Range word(Session session) {
        long caret = session.view().selection().primary().head();
        WordBoundaries words = session.geometry().words();
        return words.touchesWord(caret) ? words.around(caret) : Range.caret(caret);
    }

    private static String textOf(Call call, Range range) {
        return call.edits().string(range.from(), range.to());
    }

    private static String selected(Session session) {
        return session.view().selection().isEmpty() ? "" : stringOf(session, CopyCommands.selected(session));
    }

    static String stringOf(Session session, Clip clip) {
        String start = clip.text().string(0, Math.min(clip.text().length(), MacroEditBuffer.LONGEST_STRING + 1L));
        return LineEnd.LF.forAll(TextTransfer.taken(session, clip.provenance(), MacroEditBuffer.checked(start)));
    }

    private static Object wordCount(Call call) {
        MacroEditBuffer edits = call.edits();
        int words = 0;
        int characters = 0;
        boolean inWord = false;
        for (long at = 0; at < edits.length(); at = edits.after(at)) {
            boolean solid = !Character.isWhitespace(edits.codeAt(at));
            words += solid && !inWord ? 1 : 0;
            inWord = solid;
            if (++characters % 65_536 == 0) {
                call.progress().check();
            }
        }
        call.fill(0, (int) edits.lineCount());
        call.fill(1, words);
        return call.fill(2, characters);
    }

    /**
     * Runs a command that does arithmetic on the number at the caret, and returns the new number. The command leaves
     * the caret at its start.
     */
    private static Object calculate(Call call, String command) {
        Session session = call.session();
        Command declared = session.setup().registry().named(command);
        Optional<Arguments> given = call.has(0)
                ? Optional.of(new Arguments(Map.of("by", "" + call.integer(0))))
                : session.ask(declared, Arguments.NONE);
        if (given.isEmpty()) {
            return -1;
        }
        session.run(new Invocation(declared, given.get()));
        long caret = call.edits().point();
        String written = call.edits().string(caret, Math.min(call.edits().length(), caret + 12));
        Matcher hex = Pattern.compile("0[xX](\\p{XDigit}{1,8})").matcher(written);
        return hex.lookingAt()
                ? Integer.parseUnsignedInt(hex.group(1), 16)
                : written.matches("(?s)-?\\d.*")
                        ? Values.toInt(written)
                        : call.edits().codeAt(caret);
    }
}

package stet.macro.emacs.core;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import stet.commands.layout.TabCommands;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.view.Viewport;
import stet.macro.play.MacroEditBuffer;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** The variables that show and change the editor's state. A value for one that cannot be set is dropped, as in MicroEMACS. */
final class LiveVariables {
    record Live(Function<Emacs, Object> reader, BiConsumer<Emacs, String> writer) {}

    static final Map<String, Live> ALL = table();

    private LiveVariables() {}

    private static Map<String, Live> table() {
        Map<String, Live> all = new HashMap<>();
        all.put("curline", byCommand(emacs -> emacs.edits.lineOf(emacs.point()) + (emacs.beyond ? 2 : 1), "goto-line"));
        all.put(
                "curcol",
                numeric(
                        emacs -> emacs.beyond ? 0 : emacs.edits.columnOf(emacs.point()),
                        (emacs, column) -> emacs.moveTo(
                                emacs.edits.offsetAt(emacs.edits.lineStart(emacs.point()), Math.max(0, column)))));
        all.put(
                "curchar",
                new Live(
                        emacs -> emacs.point() == emacs.edits.length() ? (int) '\n' : emacs.edits.codeAt(emacs.point()),
                        (emacs, code) ->
                                replace(emacs, emacs.point(), emacs.edits.after(emacs.point()), Character.toString((int)
                                        Math.max(0, Math.min(Character.MAX_CODE_POINT, Functions.number(code)))))));
        all.put("line", new Live(LiveVariables::line, (emacs, text) -> {
            emacs.leaveBeyond();
            replace(emacs, emacs.edits.lineStart(emacs.point()), emacs.edits.lineEnd(emacs.point()), text);
        }));
        all.put("lwidth", readOnly(emacs -> Functions.length(line(emacs))));
        all.put(
                "region",
                readOnly(emacs -> emacs.buffer().marks[0] < 0
                        ? "ERROR"
                        : emacs.edits.string(
                                emacs.region().from(), emacs.region().to())));
        all.put("kill", readOnly(emacs -> {
            Text kill = emacs.kills.current().text();
            return TextTransfer.taken(
                    emacs.session,
                    emacs.kills.current().provenance(),
                    kill.string(0, new TextCursor(kill).boundary(MacroEditBuffer.LONGEST_STRING)));
        }));
        all.put(
                "match",
                readOnly(
                        emacs -> TextTransfer.taken(emacs.session, emacs.session.document(), emacs.patterns.group(0))));
        all.put(
                "cbufname",
                new Live(
                        emacs -> whole(emacs).name(),
                        (emacs, name) -> whole(emacs).setName(name)));
        all.put(
                "cfname",
                byArgument(
                        emacs -> whole(emacs)
                                .path()
                                .map(file -> shown(emacs, file))
                                .orElse(""),
                        "change-file-name"));
        all.put(
                "cbflags",
                numeric(
                        emacs -> (whole(emacs).is(TabCommands.SKIPPED) ? 1 : 0)
                                + (whole(emacs).isModified() ? 2 : 0)
                                + (whole(emacs) == emacs.session.document() ? 0 : 8),
                        (emacs, bits) -> {
                            whole(emacs).set(TabCommands.SKIPPED, (bits & 1) != 0);
                            if ((bits & 2) != 0) {
                                whole(emacs).set(Document.Flag.UNFILED, true);
                            } else {
                                whole(emacs).unmark();
                            }
                        }));
        all.put(
                "cmode",
                numeric(
                        emacs -> Mode.bitsOf(emacs, emacs.session.document()),
                        (emacs, bits) ->
                                Stream.of(Mode.values()).forEach(mode -> mode.set(emacs, (bits & mode.bit()) != 0))));
        all.put(
                "hardtab",
                numeric(
                        emacs -> emacs.session.settings().get(EditSetting.TAB_WIDTH),
                        (emacs, width) -> emacs.settled().set(EditSetting.TAB_WIDTH, "" + width)));
        all.put("hscrlbar", setting(DisplaySetting.HORIZONTAL_SCROLL_BAR));
        all.put("vscrlbar", setting(DisplaySetting.VERTICAL_SCROLL_BAR));
        all.put(
                "curwind",
                byCommand(
                        emacs -> emacs.session
                                        .workspace()
                                        .tiles()
                                        .panes()
                                        .indexOf(emacs.session.workspace().activePane())
                                + 1,
                        "next-window"));
        all.put(
                "numwind",
                readOnly(emacs -> emacs.session.workspace().tiles().panes().size()));
        all.put("wline", byCommand(emacs -> viewport(emacs).rows(), "resize-window"));
        all.put(
                "cwline",
                numeric(
                        LiveVariables::row,
                        (emacs, row) -> Routine.runLine(emacs, (row - row(emacs)) + " next-line", false)));
        all.put(
                "fcol",
                numeric(
                        emacs -> viewport(emacs).left(),
                        (emacs, column) -> viewport(emacs).setLeft(Math.max(0, column))));
        all.put("curwidth", readOnly(emacs -> viewport(emacs).columns()));
        all.put(
                "pagelen",
                readOnly(emacs -> emacs.session.workspace().tiles().panes().stream()
                        .mapToInt(pane -> pane.view().unsettledViewport().rows() + 1)
                        .sum()));
        all.put(
                "scrname",
                new Live(
                        emacs -> ScreenNames.of(emacs).current(),
                        (emacs, name) -> ScreenNames.of(emacs)
                                .find(name)
                                .ifPresent(window -> emacs.settled().workspace().activate(window.current()))));
        all.put("lastmesg", new Live(emacs -> emacs.line.last(), (emacs, text) -> emacs.line.setLast(text)));
        all.put("pending", readOnly(emacs -> Functions.truth(emacs.strokes.arePending())));
        all.put("progname", readOnly(emacs -> emacs.isPk() ? "uEmacs/PK" : "MicroEMACS"));
        all.put("version", readOnly(emacs -> emacs.isPk() ? "4.0" : "3.12"));
        all.put(
                "language",
                readOnly(emacs -> System.getProperty(Messages.LANGUAGE, "").equals("fr") ? "French" : "English"));
        all.put(
                "time",
                readOnly(emacs -> LocalDateTime.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss yyyy", Locale.ENGLISH))));
        return all;
    }

    private static Live readOnly(Function<Emacs, Object> reader) {
        return new Live(reader, (emacs, value) -> {});
    }

    private static Live numeric(Function<Emacs, Object> reader, ObjLongConsumer<Emacs> writer) {
        return new Live(reader, (emacs, value) -> writer.accept(emacs, Functions.number(value)));
    }

    private static Live byCommand(Function<Emacs, Object> reader, String command) {
        return numeric(
                reader, (emacs, count) -> emacs.execute(command, new VerbCall(emacs, true, count, List.of(), false)));
    }

    private static Live byArgument(Function<Emacs, Object> reader, String command) {
        return new Live(
                reader,
                (emacs, value) ->
                        emacs.execute(command, new VerbCall(emacs, false, 1, List.of(unused -> value), false)));
    }

    private static Live setting(Param<Boolean> setting) {
        return new Live(
                emacs -> Functions.truth(emacs.session.settings().get(setting)),
                (emacs, value) -> emacs.settled().set(setting, "" + Functions.isTrue(value)));
    }

    private static Document whole(Emacs emacs) {
        return emacs.settled().document().whole();
    }

    private static String shown(Emacs emacs, Path file) {
        Path folder = emacs.session.workspace().folder();
        return Address.shown(file.startsWith(folder) && Address.of(file).isEmpty() ? folder.relativize(file) : file);
    }

    private static Viewport viewport(Emacs emacs) {
        return emacs.settled().view().viewport(emacs.session.geometry());
    }

    private static long row(Emacs emacs) {
        long top = viewport(emacs).top();
        return emacs.edits.lineOf(emacs.point()) - emacs.edits.lineOf(top) + 1;
    }

    private static String line(Emacs emacs) {
        return emacs.beyond
                ? ""
                : emacs.edits.string(emacs.edits.lineStart(emacs.point()), emacs.edits.lineEnd(emacs.point()));
    }

    private static void replace(Emacs emacs, long from, long to, String text) {
        emacs.edits.replace(from, to, text);
        emacs.moveTo(from);
    }
}

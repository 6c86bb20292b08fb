package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.view.View;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.text.rope.Text;
import stet.text.work.ReadBudget;

/** The line below each window. */
final class ModeLine {
    private ModeLine() {}

    static String of(Emacs emacs, View view) {
        if (!emacs.session.setup().keymap().bindsEveryKey() || !emacs.variables.flag("modeflag")) {
            return "";
        }
        Document whole = view.document().whole();
        StringJoiner line = new StringJoiner("  ");
        line.add((whole.isModified() ? "* " : "") + (whole == view.document() ? "" : "<> ") + whole.name());
        String modes = Stream.of(Mode.values())
                .filter(mode -> mode.isOn(emacs, view.document()))
                .map(Mode::name)
                .collect(Collectors.joining(" "));
        if (!modes.isEmpty()) {
            line.add("(" + modes + ")");
        }
        long caret = view.selection().primary().head();
        long number = emacs.variables.flag("posflag") ? view.text().lineOf(caret, ReadBudget.brief()) : Text.UNKNOWN;
        if (number != Text.UNKNOWN) {
            line.add("L:" + (number + 1) + " C:" + emacs.session.geometry(view).columnOf(caret));
        }
        if (emacs.strokes.isRecording()) {
            line.add(MESSAGES.get("status.recording"));
        }
        if (emacs.variables.flag("timeflag")) {
            line.add(LocalTime.now(ZoneId.systemDefault())
                    .truncatedTo(ChronoUnit.MINUTES)
                    .toString());
        }
        whole.path().ifPresent(file -> line.add(Address.shown(file)));
        return line.toString();
    }
}

package stet.commands.hex;

import java.util.Optional;
import stet.commands.motion.GoToCommands;
import stet.commands.typing.IndentCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.command.ViewMode;
import stet.core.document.Document;
import stet.core.render.ViewLayout;
import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.text.work.Progress;

/** Shows a document that holds its file's own bytes as rows of hex digits and characters. */
final class HexMode implements ViewMode {
    /** Typing inserts bytes. Unlike text, bytes are overwritten at first. */
    static final Document.Flag INSERTS = new Document.Flag();

    @Override
    public boolean takes(View view) {
        return view.document().holdsBytes();
    }

    @Override
    public Geometry geometry(View view, Settings settings, Progress progress) {
        return new HexGeometry(
                view.text(), settings, progress, HexCaret.of(view).isOnDigits());
    }

    @Override
    public ViewLayout layout(View view, Geometry geometry) {
        return new HexLayout(view, geometry);
    }

    @Override
    public boolean hasLines() {
        return false;
    }

    @Override
    public Optional<Command.Action> actionFor(Command command) {
        if (command == TypingCommands.TYPE) {
            return Optional.of(
                    (session, arguments) -> HexInput.type(session.view(), arguments.get(TypingCommands.TEXT)));
        }
        if (command == TypingCommands.NEW_LINE) {
            return Optional.of((session, arguments) -> {});
        }
        return command == IndentCommands.TAB
                ? Optional.of((session, arguments) -> changeSides(session.view()))
                : Optional.empty();
    }

    private static void changeSides(View view) {
        HexCaret.of(view).setOnDigits(!HexCaret.of(view).isOnDigits());
        view.select(view.selection());
    }

    @Override
    public Optional<Command> inPlaceOfBare(Command command) {
        if (command == GoToCommands.GO_TO) {
            return Optional.of(HexCommands.GO_TO_OFFSET);
        }
        return command == IndentCommands.UNINDENT ? Optional.of(IndentCommands.TAB) : Optional.empty();
    }

    @Override
    public void pressedAt(View view, double column) {
        HexCaret.of(view).setOnDigits(column < HexGeometry.CHARACTERS - 1);
    }

    @Override
    public boolean searchesBytes(View view) {
        return HexCaret.of(view).isOnDigits();
    }

    @Override
    public boolean isOverwriting(Session session) {
        return !session.document().is(INSERTS);
    }

    @Override
    public void setOverwriting(Session session, boolean on) {
        session.document().set(INSERTS, !on);
    }
}

package stet.commands.history;

import static stet.commands.history.HistoryFeature.MESSAGES;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.document.Document;
import stet.text.rope.Selection;

/** Commands that walk a document's history. */
public final class UndoCommands {
    public static final List<Command> ALL = List.of(
            stepping("undo", 1, Document::canUndo, Document::undo),
            stepping("redo", 1, Document::canRedo, Document::redo),
            stepping("undo-all", Long.MAX_VALUE, Document::canUndo, Document::undo),
            stepping("redo-all", Long.MAX_VALUE, Document::canRedo, Document::redo),
            Command.named("clear-undo", Access.TEXT)
                    .inMenu("history")
                    .availableWhen(session ->
                            session.document().canUndo() || session.document().canRedo())
                    .does((session, arguments) -> session.document().clearHistory()));

    private UndoCommands() {}

    private static Command stepping(
            String name, long most, Predicate<Document> can, Function<Document, Selection> step) {
        return Command.named(name, Access.TEXT)
                .availableWhen(session -> can.test(session.document()))
                .does((session, arguments) -> {
                    if (!can.test(session.document())) {
                        session.dialogue()
                                .remark(MESSAGES.get(name.startsWith("undo") ? "undo.nothing" : "redo.nothing"));
                    }
                    for (long i = 0; i < most && can.test(session.document()); i++) {
                        session.view().select(step.apply(session.document()));
                    }
                });
    }
}

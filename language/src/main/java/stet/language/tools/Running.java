package stet.language.tools;

import static stet.editor.Strings.SAID;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import stet.editor.browsing.Launching;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.prompt.Dialogue;
import stet.editor.prompt.Request;
import stet.editor.transforming.Piping;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Runs tools, and takes their output where it is wanted. */
final class Running {
    private static final int MOST_WAITING = 16;

    private final Session session;
    private final Set<Progress> running = new HashSet<>();

    private Running(Session session) {
        this.session = session;
    }

    static Running of(Session session) {
        return session.part(Running.class, Running::new);
    }

    boolean isBusy() {
        return !running.isEmpty();
    }

    void stop() {
        List.copyOf(running).forEach(Progress::cancel);
    }

    void run(Arguments how) {
        if (how.get(Tool.SAVE) == Tool.Saved.ALL) {
            session.run("save-all");
        } else if (how.get(Tool.SAVE) == Tool.Saved.FILE && session.document().isModified()) {
            session.run("save");
        }
        if (how.get(Tool.SAVE) != Tool.Saved.NONE && session.document().isModified()) {
            return;
        }
        Tool tool = new Tool(how, new Variables(session));
        if (tool.target().isPresent()) {
            Launching.hand(session, tool.target().get());
            return;
        }
        Tool.Output output = how.get(Tool.OUTPUT);
        if (output == Tool.Output.SELECTION) {
            replaceSelection(tool);
            return;
        }
        Child child = tool.start(session);
        if (!session.dialogue().isInteractive()) {
            require(
                    tool,
                    converse(
                            tool,
                            child,
                            Text.EMPTY,
                            session.dialogue().progress(),
                            lines -> session.dialogue().output(Text.of(String.join("\n", lines) + "\n"))),
                    "");
            return;
        }
        if (how.get(Tool.WAIT)) {
            List<String> printed = new ArrayList<>();
            int status = session.dialogue()
                    .work(
                            tool.command().get(0),
                            progress -> converse(tool, child, Text.EMPTY, progress, printed::addAll));
            if (output == Tool.Output.DOCUMENT) {
                intoDocument(tool).accept(printed);
            } else if (output == Tool.Output.PANEL) {
                ToolOutput listing = new ToolOutput(session, tool.written(), tool.folder(session));
                listing.add(printed);
                listing.end(SAID.get("tool.ended", status));
                session.workspace().panel().show(listing);
                session.workspace().panel().setFocused(false);
            }
            return;
        }
        if (how.get(Tool.MINIMIZE)) {
            session.dialogue().request(Request.MINIMIZE);
        }
        if (output == Tool.Output.NONE) {
            return;
        }
        ToolOutput listing = new ToolOutput(session, tool.written(), tool.folder(session));
        stream(tool, child, output == Tool.Output.PANEL ? listing::add : intoDocument(tool), listing);
        if (output == Tool.Output.PANEL) {
            session.workspace().panel().show(listing);
            session.workspace().panel().setFocused(false);
        }
    }

    private Consumer<List<String>> intoDocument(Tool tool) {
        // The program may have been given the selection.
        Document document = Handover.documentOf(
                SAID.get("tool.document", tool.command().get(0)),
                Text.EMPTY,
                session.document().isConfidential());
        session.workspace().addBeside(document);
        return lines -> {
            long end = document.text().length();
            boolean untouched = !document.isModified();
            document.apply(
                    Change.of(end, end, Text.of(String.join("\n", lines) + "\n")),
                    Selection.caret(end),
                    Selection.caret(end));
            if (untouched) {
                document.clearHistory();
                document.noteSaved();
            } else {
                document.commit(null, 0);
            }
        };
    }

    private void stream(Tool tool, Child child, Consumer<List<String>> taker, ToolOutput listing) {
        Progress own = new Progress();
        Semaphore room = new Semaphore(MOST_WAITING);
        Runnable unhook = own.onCancel(() -> room.release(MOST_WAITING));
        Dialogue dialogue = session.dialogue();
        running.add(own);
        dialogue.meanwhile(
                0,
                progress -> {
                    try {
                        // A program that writes faster than the editor reads is made to wait.
                        return SAID.get("tool.ended", converse(tool, child, Text.EMPTY, own, lines -> {
                            room.acquireUninterruptibly();
                            dialogue.post(() -> {
                                room.release();
                                taker.accept(lines);
                            });
                        }));
                    } catch (Cancelled | Failure e) {
                        return e instanceof Failure ? e.getMessage() : SAID.get("tool.stopped");
                    }
                },
                outcome -> {
                    unhook.run();
                    running.remove(own);
                    listing.end(outcome);
                    dialogue.remark(tool.command().get(0) + ": " + outcome);
                    if (tool.how().get(Tool.MINIMIZE)) {
                        dialogue.request(Request.RAISE);
                    }
                });
    }

    private static int converse(Tool tool, Child child, Text input, Progress progress, Consumer<List<String>> lines) {
        try {
            return child.converse(input, progress, lines);
        } catch (IOException e) {
            throw SAID.failure("pipe.cannot-run", tool.command().get(0), String.valueOf(e.getMessage()));
        }
    }

    private static void require(Tool tool, int status, String complaint) {
        if (status != 0) {
            throw SAID.failure("pipe.failed", tool.command().get(0), status, complaint);
        }
    }

    private void replaceSelection(Tool tool) {
        ProcessBuilder builder = tool.builder(session);
        Rewriting.run(
                session,
                Arguments.NONE,
                (unused, none) -> List.of(session.view().selection().primary()),
                (unused, none, afterwards) ->
                        Piping.filter(session, builder, tool.command().get(0)));
    }
}

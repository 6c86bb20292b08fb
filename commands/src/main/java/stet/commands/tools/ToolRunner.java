package stet.commands.tools;

import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import stet.commands.explorer.LaunchCommands;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Request;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Runs tools, and takes their output where it is wanted. */
final class ToolRunner {
    private static final int MOST_WAITING = 16;

    private final Session session;
    private final Set<Progress> running = new HashSet<>();

    private ToolRunner(Session session) {
        this.session = session;
    }

    static ToolRunner of(Session session) {
        return session.part(ToolRunner.class, ToolRunner::new);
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
        Tool tool = new Tool(how, new ToolVariables(session));
        if (tool.target().isPresent()) {
            LaunchCommands.hand(session, tool.target().get());
            return;
        }
        Tool.Output output = how.get(Tool.OUTPUT);
        if (output == Tool.Output.SELECTION) {
            replaceSelection(tool);
            return;
        }
        ToolProcess child = tool.start(session);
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
                ToolOutput model = new ToolOutput(session, tool.written(), tool.folder(session));
                model.add(printed);
                model.end(MESSAGES.get("tool.ended", status));
                session.workspace().panel().show(model);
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
        ToolOutput model = new ToolOutput(session, tool.written(), tool.folder(session));
        stream(tool, child, output == Tool.Output.PANEL ? model::add : intoDocument(tool), model);
        if (output == Tool.Output.PANEL) {
            session.workspace().panel().show(model);
            session.workspace().panel().setFocused(false);
        }
    }

    private Consumer<List<String>> intoDocument(Tool tool) {
        // The program may have been given the selection.
        Document document = TextTransfer.documentOf(
                MESSAGES.get("tool.document", tool.command().get(0)),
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

    private void stream(Tool tool, ToolProcess child, Consumer<List<String>> taker, ToolOutput model) {
        Progress own = new Progress();
        Semaphore room = new Semaphore(MOST_WAITING);
        Runnable unhook = own.onCancel(() -> room.release(MOST_WAITING));
        Dialogue dialogue = session.dialogue();
        running.add(own);
        dialogue.runInBackground(
                0,
                progress -> {
                    try {
                        // A program that writes faster than the editor reads is made to wait.
                        return MESSAGES.get("tool.ended", converse(tool, child, Text.EMPTY, own, lines -> {
                            room.acquireUninterruptibly();
                            dialogue.post(() -> {
                                room.release();
                                taker.accept(lines);
                            });
                        }));
                    } catch (Cancelled | Failure e) {
                        return e instanceof Failure ? e.getMessage() : MESSAGES.get("tool.stopped");
                    }
                },
                outcome -> {
                    unhook.run();
                    running.remove(own);
                    model.end(outcome);
                    dialogue.remark(tool.command().get(0) + ": " + outcome);
                    if (tool.how().get(Tool.MINIMIZE)) {
                        dialogue.request(Request.RAISE);
                    }
                });
    }

    private static int converse(
            Tool tool, ToolProcess child, Text input, Progress progress, Consumer<List<String>> lines) {
        try {
            return child.converse(input, progress, lines);
        } catch (IOException e) {
            throw MESSAGES.failure("pipe.cannot-run", tool.command().get(0), String.valueOf(e.getMessage()));
        }
    }

    private static void require(Tool tool, int status, String complaint) {
        if (status != 0) {
            throw MESSAGES.failure("pipe.failed", tool.command().get(0), status, complaint);
        }
    }

    private void replaceSelection(Tool tool) {
        ProcessBuilder builder = tool.builder(session);
        StreamEdits.run(
                session,
                Arguments.NONE,
                (unused, none) -> List.of(session.view().selection().primary()),
                (unused, none, afterwards) -> FilterThroughCommand.filter(
                        session, builder, tool.command().get(0)));
    }
}

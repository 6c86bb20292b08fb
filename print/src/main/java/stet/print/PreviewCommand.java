package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.keys.Keymap;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.PrintPreview;
import stet.text.column.Escapes;
import stet.text.message.Messages;
import stet.text.work.Progress;

/** The print preview, which lays out and draws only the pages that are looked at. */
final class PreviewCommand {
    private final Session session;
    private final Arguments arguments;
    private PrintJob job;
    private Pager pager;
    private int index;
    private boolean pair;
    private boolean zoomed;

    PreviewCommand(Session session, Arguments arguments) {
        this.session = session;
        this.arguments = arguments;
        this.job = PrintJob.of(session, arguments);
        this.pager = job.pager(job.copies().get(0), session.dialogue().progress());
    }

    void run() {
        for (Optional<PrintPreview.Step> step = ask(); step.isPresent(); step = ask()) {
            switch (step.get()) {
                case PREVIOUS -> index = Math.max(0, index - (pair ? 2 : 1));
                case NEXT -> index += pair ? 2 : 1;
                case FIRST -> index = 0;
                case LAST -> index = Integer.MAX_VALUE - 3;
                case GO_TO -> {
                    Param<Long> page = Param.number("page", 1, 1_000_000_000);
                    session.dialogue()
                            .ask(new Form(
                                    step.get().label(),
                                    "",
                                    List.of(new Form.Field(
                                            page, session.names().get("param.page"), "", "", List.of()))))
                            .ifPresent(answer -> index = answer.get(page).intValue() - 1);
                }
                case ZOOM -> zoomed = !zoomed;
                case PAIR -> pair = !pair;
                case SETUP -> {
                    session.run("page-setup");
                    job = PrintJob.of(session, arguments);
                    pager = job.pager(job.copies().get(0), session.dialogue().progress());
                }
                case PDF, PRINT -> {
                    Command next = session.setup()
                            .registry()
                            .named(step.get() == PrintPreview.Step.PDF ? "export-pdf" : "print");
                    session.ask(next, arguments).ifPresent(how -> session.run(new Invocation(next, how)));
                    return;
                }
            }
        }
    }

    /** A page is drawn here and now, since the card would go from the screen during other work. Only a long count is such work. */
    private Optional<PrintPreview.Step> ask() {
        Progress own = session.dialogue().progress();
        int count = index < 50 || pager.isCounted()
                ? pager.count(index + 3, own)
                : session.dialogue().work(MESSAGES.get("print.working"), progress -> pager.count(index + 3, progress));
        index = Math.min(index, count - 1);
        boolean pictured = session.setup().keymap().platform() != Keymap.Platform.TERMINAL;
        List<byte[]> pictures = !pictured
                ? List.of()
                : Printers.pictures(job.make(
                        Map.of(
                                pager,
                                IntStream.range(index, Math.min(count, index + (pair ? 2 : 1)))
                                        .boxed()
                                        .toList()),
                        own));
        String title = MESSAGES.get(
                pager.isCounted() ? "print-preview.page-of" : "print-preview.page",
                Escapes.visible(pager.copy().name()),
                Messages.number(index + 1L),
                Messages.number(pager.isCounted() ? pager.count(Integer.MAX_VALUE, own) : 0));
        return session.dialogue()
                .ask(new PrintPreview(title, pictures, pager.page(index, own).asText(), zoomed));
    }
}

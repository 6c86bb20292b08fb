package stet.commands.compare;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.DerivedState;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.text.message.Messages;

/** Comparing two texts, side by side or as a patch. */
public final class CompareFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(CompareFeature.class);

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(CompareCommands.ALL);
    }

    @Override
    public void changed(Session session, Document document, DocumentChange change) {
        Comparison.of(session).ifPresent(comparison -> comparison.changed(document, change.offsets()));
    }

    @Override
    public List<DerivedState> derivedStates(Session session) {
        return Comparison.of(session).<List<DerivedState>>map(List::of).orElse(List.of());
    }

    @Override
    public void afterJob(Session session, Background background) {
        Comparison.of(session).ifPresent(Comparison::align);
    }

    @Override
    public void status(Session session, StatusLine line) {
        Comparison.of(session)
                .filter(comparison -> comparison.has(session.document()))
                .ifPresent(comparison -> line.add(
                        comparison.isStale()
                                ? MESSAGES.get("compare.working")
                                : MESSAGES.count(
                                        "differences", comparison.hunks().size()),
                        "next-difference"));
    }
}

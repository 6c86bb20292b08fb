package stet.commands.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.Settings;

/** Saves each document when its own settings say that it is due: after some seconds, or after so many changes. */
final class Autosave {
    private final Consumer<Consumer<Session>> idleQueue;
    private final Background background;
    private final Map<Document, Future<?>> timers = new HashMap<>();

    /** After a save that failed, the next is tried only after as many changes again. */
    private final Map<Document, Long> roundsOfChanges = new WeakHashMap<>();

    Autosave(Session owner, Background background) {
        this.idleQueue = job -> background.postIdle(() -> job.accept(owner));
        this.background = background;
    }

    /** Called on the editor's thread after each job. */
    void update(Session session) {
        timers.entrySet()
                .removeIf(
                        timer -> !timer.getKey().isEdited() && timer.getValue().cancel(false));
        roundsOfChanges.keySet().removeIf(document -> document.editsSinceSave() == 0);
        for (Document document : session.workspace().documents()) {
            if (document.isEdited() && document.path().isPresent()) {
                schedule(document, session.settingsOf(document));
            }
        }
    }

    private void schedule(Document document, Settings settings) {
        long seconds = settings.get(FileSetting.AUTOSAVE);
        if (seconds > 0 && !timers.containsKey(document)) {
            timers.put(
                    document,
                    background.later(
                            TimeUnit.SECONDS.toMillis(seconds),
                            () -> idleQueue.accept(session -> {
                                timers.remove(document);
                                // The setting may have changed while the timer ran.
                                SaveCommands.autosave(
                                        session,
                                        one -> one == document
                                                && session.settingsOf(one).get(FileSetting.AUTOSAVE) > 0);
                            })));
        }
        long every = settings.get(FileSetting.AUTOSAVE_CHANGES);
        long rounds = every == 0 ? 0 : document.editsSinceSave() / every;
        if (rounds > 0 && rounds > Objects.requireNonNullElse(roundsOfChanges.put(document, rounds), 0L)) {
            idleQueue.accept(session -> SaveCommands.autosave(session, one -> one == document));
        }
    }
}

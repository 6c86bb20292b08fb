package stet.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.commands.file.FileSetting;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.ErrorLog;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Setup;
import stet.core.journal.Journals;
import stet.core.keys.Keymap;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.Clipboard;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.work.Progress;

/** The real loop, with its journal and its watch on files, under faults that no command catches. */
class LoopFaultsTest implements FrontEnd {
    private final AtomicInteger journalSyncs = new AtomicInteger();

    @TempDir
    Path folder;

    private EditorLoop loop;
    private Journals journals;
    private volatile Screen screen;
    private volatile boolean composingFails;
    private volatile boolean showingFails;
    private volatile boolean journalFails;

    @Override
    public void show(Screen next) {
        if (showingFails) {
            throw new StackOverflowError();
        }
        screen = next;
    }

    @Override
    public void request(Request request) {}

    @Override
    public void busy(Optional<Activity> now) {}

    @BeforeEach
    void start() {
        Command hungry = Command.named("hungry")
                .availableWhen(session -> {
                    if (composingFails) {
                        throw new OutOfMemoryError();
                    }
                    return true;
                })
                .does((session, arguments) -> {});
        Feature feature = new Feature() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public List<List<Command>> commands(Registry registry) {
                return List.of(List.of(hungry));
            }
        };
        Storage storage = TestEditor.tinyStorage(folder, new Disk() {
            @Override
            public void sync(FileChannel out, Path file) {
                if (journalFails) {
                    throw new OutOfMemoryError();
                }
                journalSyncs.incrementAndGet();
            }
        });
        journals = new Journals(folder.resolve("journals"), storage);
        Setup setup = new Setup(
                Catalog.registry(List.of(feature)),
                Keymap.standard(Keymap.Platform.PC),
                storage,
                null,
                journals,
                new StateStore(null, storage));
        loop = new EditorLoop(setup, Settings.DEFAULTS, Clipboard.Shared.NONE, new ErrorLog(folder.resolve("errors")));
        loop.attach(this);
        loop.firstScreenDrawn();
        await(() -> screen != null);
    }

    @AfterEach
    void stop() {
        loop.run("exit unsaved=discard");
        await(() -> screen.ended());
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
            assertThat(Thread.interrupted()).as("timed out").isFalse();
        }
    }

    private boolean says(String words) {
        Screen.Notice notice = screen.notice();
        return notice != null && notice.text().contains(words);
    }

    private String recovered() {
        journals.abandon();
        return new TestEditor(folder, TestEditor.tinyStorage(folder, Disk.REAL))
                .run("recover")
                .text();
    }

    @Test
    void withNoMemoryToComposeAScreenKeysAreJournalledAndQuestionsAsked() {
        composingFails = true;
        loop.keys().type("work");
        await(() -> loop.isCurrent(screen) && says("not enough memory") && journalSyncs.get() > 0);
        loop.leave();
        await(() -> screen.prompt() instanceof Prompt.Question);
        assertThat(recovered()).isEqualTo("work");
    }

    @Test
    void aFaultInTheFrontEndDoesNotEndTheLoop() {
        showingFails = true;
        loop.keys().type("work");
        await(() -> journalSyncs.get() > 0);
        showingFails = false;
        loop.keys().type("!");
        await(() -> loop.isCurrent(screen) && screen.tab().modified());
        assertThat(folder.resolve("errors")).content().contains("StackOverflowError");
    }

    @Test
    void theJournalGoesOnAfterAnError() {
        journalFails = true;
        loop.keys().type("work");
        await(() -> says("not enough memory"));
        journalFails = false;
        await(() -> journalSyncs.get() > 0);
        assertThat(recovered()).isEqualTo("work");
    }

    @Test
    void anErrorInBackgroundWorkIsReported() {
        loop.post(session -> {
            Progress unused = session.dialogue()
                    .runInBackground(
                            0,
                            progress -> {
                                throw new LinkageError();
                            },
                            result -> {});
        });
        await(() -> says("errors"));
        assertThat(folder.resolve("errors")).content().contains("LinkageError");
    }

    @Test
    void eachDocumentIsAutosavedByItsOwnSetting() throws IOException {
        Path saved = Files.writeString(folder.resolve("saved"), "");
        Path left = Files.writeString(folder.resolve("left"), "");
        loop.post(session -> {
            OpenCommands.open(session, left);
            session.run("insert text=a");
            OpenCommands.open(session, saved);
            session.setHere(FileSetting.AUTOSAVE, "1");
            session.run("insert text=b");
        });
        await(() -> saved.toFile().length() > 0);
        await(() -> !screen.tab().modified());
        assertThat(left).isEmptyFile();
    }

    @Test
    void aWarningIsNotHiddenByWhatIsSaidNext() {
        loop.post(session -> {
            session.dialogue().warn("It was put back.");
            session.dialogue().report("Recovered.");
        });
        await(() -> loop.isCurrent(screen));
        assertThat(screen.notice()).isEqualTo(new Screen.Notice("It was put back. Recovered.", true));
    }
}

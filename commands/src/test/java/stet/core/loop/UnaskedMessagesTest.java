package stet.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.commands.file.OpenCommands;
import stet.core.command.ErrorLog;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.Clipboard;
import stet.text.file.Storage;

/** Warnings and prompts that appear without the user having asked for anything, on the real loop. */
class UnaskedMessagesTest implements FrontEnd {
    @TempDir
    Path folder;

    private EditorLoop loop;
    private volatile Screen screen;

    @Override
    public void show(Screen next) {
        screen = next;
    }

    @Override
    public void request(Request request) {}

    @Override
    public void busy(Optional<Activity> now) {}

    @BeforeEach
    void start() {
        Storage storage = Storage.in(folder);
        Setup setup = new Setup(
                TestEditor.REGISTRY,
                Keymap.standard(Keymap.Platform.PC),
                storage,
                null,
                null,
                new StateStore(null, storage));
        loop = new EditorLoop(
                setup, Settings.DEFAULTS, Clipboard.Shared.NONE, new ErrorLog(folder.resolve("errors.log")));
        loop.attach(this);
        loop.firstScreenDrawn();
    }

    @AfterEach
    void stop() {
        loop.run("exit unsaved=discard");
        await(Screen::ended);
    }

    private Screen await(Predicate<Screen> condition) {
        while (screen == null || !condition.test(screen)) {
            LockSupport.parkNanos(1_000_000);
            assertThat(Thread.interrupted()).as("timed out").isFalse();
        }
        return screen;
    }

    private String awaitNotice(String part) {
        return await(now -> now.notice() != null && now.notice().text().contains(part))
                .notice()
                .text();
    }

    private Path edited() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        loop.post(session -> OpenCommands.open(session, file));
        loop.keys().type("x");
        await(loop::isCurrent);
        return file;
    }

    @Test
    void theWarningOfADeletionGoesWhenTheFileIsBack() throws IOException {
        Path file = edited();
        Files.delete(file);
        awaitNotice("deleted");
        Files.writeString(file, "old");
        assertThat(await(now -> now.notice() == null).status())
                .noneMatch(field -> field.text().equals("Changed on disk"));
    }

    @Test
    void theWarningOfAChangeGoesWhenTheFileIsAsItWas() throws IOException {
        Path file = edited();
        Files.writeString(file, "another text");
        awaitNotice("has changed");
        Files.writeString(file, "old");
        assertThat(await(now -> now.notice() == null).status())
                .noneMatch(field -> field.text().equals("Changed on disk"));
    }

    @Test
    void aDeletedFileThatComesBackChangedIsNoLongerCalledDeleted() throws IOException {
        Path file = edited();
        Files.delete(file);
        awaitNotice("deleted");
        Files.writeString(file, "another text");
        assertThat(awaitNotice("has changed")).doesNotContain("deleted");
    }

    @Test
    void aKeyTypedJustBeforeAPromptOfBackgroundWorkDoesNotDismissIt() {
        Prompt.Question question = new Prompt.Question("Go on?", List.of("Yes", "No"));
        CompletableFuture<Optional<Integer>> answer = new CompletableFuture<>();
        loop.postIdle(session -> {
            loop.keys().type("x");
            answer.complete(session.dialogue().ask(question));
        });
        await(now -> now.prompt() != null || answer.isDone());
        loop.answer(question, 1);
        assertThat(answer.join()).contains(1);
    }

    @Test
    void inputThatFollowsSuchAPromptStillDismissesIt() {
        CompletableFuture<Optional<Integer>> answer = new CompletableFuture<>();
        loop.postIdle(session ->
                answer.complete(session.dialogue().ask(new Prompt.Question("Go on?", List.of("Yes", "No")))));
        await(now -> now.prompt() != null);
        loop.keys().type("x");
        assertThat(answer.join()).isEmpty();
    }
}

package stet.window;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests that each open a window of their own. */
abstract class WithWindow {
    @TempDir
    Path folder;

    WindowFixture desk;

    void open(String contents) throws Exception {
        desk = new WindowFixture(folder, contents);
    }

    @AfterEach
    void close() {
        desk.close();
    }
}

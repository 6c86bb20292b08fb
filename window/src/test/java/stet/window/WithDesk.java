package stet.window;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests that each open a window of their own. */
abstract class WithDesk {
    @TempDir
    Path folder;

    Desk desk;

    void open(String contents) throws Exception {
        desk = new Desk(folder, contents);
    }

    @AfterEach
    void close() {
        desk.close();
    }
}

package stet.commands.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class TableSettingsTest {
    @TempDir
    Path home;

    private String firstRowOf(String name, String settings, String commands) throws IOException {
        return new TestEditor(home)
                .sized(3, 40)
                .set(settings)
                .open(Files.writeString(home.resolve(name), "a,b\nid,name\n1,x\n2,y\n3,z\n4,w\n"))
                .run(commands)
                .rows()
                .get(0);
    }

    @Test
    void theExtensionsSayWhichFilesOpenAsTables() throws IOException {
        assertThat(firstRowOf("t.dat", "table-extensions=dat", "start-of-file")).matches("1 +2");
        assertThat(firstRowOf("t.csv", "table-extensions=dat", "start-of-file")).isEqualTo("a,b");
    }

    @Test
    void theChosenHeaderLineStaysInSight() throws IOException {
        assertThat(firstRowOf("t.csv", "table-extensions=csv", "set name=table-header value=2 here; end-of-file"))
                .matches("id, +name");
    }

    @Test
    void withNoHeaderTheFieldNumbersStayInSight() throws IOException {
        assertThat(firstRowOf("t.csv", "table-extensions=csv", "set name=table-header value=0 here; end-of-file"))
                .matches("1 +2");
    }
}

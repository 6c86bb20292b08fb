package stet.commands.lines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.core.prompt.Form;

class SortByTest {

    @Test
    void sortByAsksHowWhenItIsGivenNothing() {
        TestEditor editor = new TestEditor("|10\n9\n").answering(List.of("", "number"));
        assertThat(editor.run("sort-by").text()).isEqualTo("9\n10\n");
        assertThat(editor.asked).singleElement().isInstanceOf(Form.class);
    }

    @Test
    void sortByChangesNothingIfItsFormIsDismissed() {
        assertThat(new TestEditor("|b\na\n").run("sort-by").text()).isEqualTo("b\na\n");
    }
}

package stet.commands.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class SearchVariantsTest {

    @Test
    void findWithTakesAPatternInAnotherEditorsSyntax() {
        TestEditor.check("|a.c abc", "find-with find=a?c syntax=brief; find-next", "a.c «abc»");
    }

    @Test
    void findWithMayLeaveACaretInPlaceOfASelection() {
        assertThat(new TestEditor("|one two")
                        .run("find-with find=two then=caret")
                        .marked())
                .isEqualTo("one |two");
    }

    @Test
    void replaceAgainRepeatsTheLastReplaceAllWithItsOptions() {
        TestEditor editor = new TestEditor("|cat").run("replace-all find=cat with=dog word ignore-case");
        assertThat(editor.run("select-all; insert text='Cat cats'; replace-again")
                        .text())
                .isEqualTo("dog cats");
    }

    @Test
    void replaceAgainIsNotOfferedBeforeAnythingWasReplaced() {
        assertThat(new TestEditor("|cat").isAvailable("replace-again")).isFalse();
    }
}

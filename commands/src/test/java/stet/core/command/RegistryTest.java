package stet.core.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.commands.typing.TypingCommands;
import stet.core.param.Arguments;
import stet.core.param.Completion;
import stet.core.prompt.Form;
import stet.core.prompt.Palette;
import stet.text.message.Failure;

class RegistryTest {
    private final Registry registry = TestEditor.REGISTRY;

    @Test
    void valuesAreBareLiteralOrEscaped() {
        Arguments arguments = registry.parse(" replace-all  find='a \\n' with=\"\\n\\t\\\"\\\\\\d\" regex word=false")
                .arguments();
        assertThat(arguments.written())
                .isEqualTo(Map.of("find", "a \\n", "with", "\n\t\"\\\\d", "regex", "true", "word", "false"));
    }

    @Test
    void anyValueIsWrittenSoThatItReadsBack() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            String value = random.ints(random.nextInt(6), 0, 10)
                    .mapToObj(i -> "an '\"\\\n\r\t=".substring(i, i + 1))
                    .collect(Collectors.joining());
            Invocation written = new Invocation(TypingCommands.INSERT, Arguments.NONE.with(TypingCommands.TEXT, value));
            assertThat(registry.parse(written.toString()).arguments().get(TypingCommands.TEXT))
                    .isEqualTo(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            replace-al; Did you mean replace-all?
            goto line=3; Did you mean go-to?
            qqqqqqqqqq; --list-commands
            count fnid=a; Did you mean find?
            count find=a b; Usage: count find=TEXT [regex]
            count find; needs a value for find
            count find=a find=b; given find twice
            count find='a; no closing '
            count find='a'b; after its closing quote
            go-to-page page=x; whole number from 1 to
            close unsaved=maybe; one of: ask, save, discard
            set name=them value=dark; Did you mean theme?
            """)
    void aMistakeIsNamed(String line, String message) {
        assertThatThrownBy(() -> registry.parse(line))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMissingParameterIsAskedForWithAForm() {
        TestEditor rig = new TestEditor("a A")
                .answering(List.of("a", "b", "false", "true", "false"))
                .run("replace-all");
        assertThat(rig.text()).isEqualTo("b b");
        Form again = (Form) rig.run("replace-all").asked.get(1);
        assertThat(again.fields().stream().map(Form.Field::label)).startsWith("Find", "Replace with");
        assertThat(again.fields().get(0).history()).containsExactly("a");
    }

    @Test
    void thePaletteRanksByNameAndTakesArguments() {
        TestEditor rig = new TestEditor("|").answering("insert text=x").run("palette");
        Palette palette = (Palette) rig.asked.get(0);
        assertThat(rig.text()).isEqualTo("x");
        assertThat(palette.matching("save").get(0).line()).isEqualTo("save");
        assertThat(palette.matching("dark").get(0).line()).isEqualTo("set name=theme value=dark");
        assertThat(palette.matching("replace all").get(0).line()).isEqualTo("replace-all");
        assertThat(palette.matching("go-to line=5").get(0).line()).isEqualTo("go-to line=5");
        assertThat(palette.matching("zzz")).isEmpty();
    }

    @Test
    void tabCompletesCommandsParametersValuesAndFileNames(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("a folder"));
        Files.createFile(folder.resolve("a folder/notes.txt"));
        UnaryOperator<String> complete =
                line -> LineCompletion.of(registry, line).text();
        assertThat(complete.apply("replace-al")).isEqualTo("replace-all ");
        assertThat(LineCompletion.of(registry, "zoo"))
                .isEqualTo(new Completion("zoom-", List.of("zoom-in ", "zoom-out ", "zoom-pane ", "zoom-reset ")));
        assertThat(complete.apply("count find='a b' ig")).isEqualTo("count find='a b' ignore-case ");
        assertThat(complete.apply("close unsaved=d")).isEqualTo("close unsaved=discard");
        assertThat(complete.apply(complete.apply("open path=" + folder + "/a")))
                .isEqualTo("open path='" + folder + "/a folder/notes.txt'");
    }

    @Test
    void thePaletteOffersEarlierLinesFirstButNeverInPlaceOfANewOne() {
        TestEditor rig = new TestEditor("").answering("insert text=ab").run("palette; palette");
        Palette palette = (Palette) rig.asked.get(1);
        assertThat(palette.matching("").get(0).line()).isEqualTo("insert text=ab");
        assertThat(palette.matching("insert").get(0).line()).isEqualTo("insert");
        assertThat(palette.matching("insert text=a").get(0).line()).isEqualTo("insert text=a");
        assertThat(palette.matching("insert text=AB").get(0).line()).isEqualTo("insert text=AB");
    }
}

package stet.commands.accessories;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.text.message.Failure;

class AccessoriesTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
      1 + 2 * 3 ^ 2; 19
      0.1 + 0.2; 0.3
      -2^2 + 2^-1; -3.5
      2^64 - 1; 18446744073709551615
      0xF0 >> 4 | 0b10000 xor 1 & 0o7; 31
      ~0 & 16K - 1; 16383
      5! % 7 + 3² + 2³; 18
      sqrt(2)^2 + ln(e) + log 100 + exp(0); 6
      sin(pi) + cos(0) + tan(0; 1
      1/3; 0.333333333333333
      1/0; That has no result.
      sqrt(-1); That has no result.
      9^9^9; The number has more than 5000 digits.
      2 +; The expression is not finished.
      2 $ 3; "$ 3" is not understood.
      """)
    void sumsAreWorkedOut(String sum, String result) {
        TestEditor rig = new TestEditor("");
        String line = "calculate expression='" + sum + "'";
        assertThat(result.endsWith(".") ? rig.failure(line) : rig.run(line).said.get(0))
                .isEqualTo(result);
    }

    @Test
    void anyTextGivesAResultOrAClearError() {
        Random random = new Random(1);
        List<String> parts = List.of("1 99 0x 0b2 . e9 ( ) - ~ ! ^ << / % sqrt ln tan k m xor".split(" ", -1));
        for (int i = 0; i < 3000; i++) {
            String sum = random.ints(7, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
            Throwable fault = org.assertj.core.api.Assertions.catchThrowable(
                    () -> Arithmetic.evaluate(sum, BigDecimal.ONE, AccessorySetting.Angle.DEGREES));
            assertThat(fault == null || fault instanceof Failure).as(sum).isTrue();
        }
    }

    @Test
    void theCalculatorStartsAtTheCaretAndInsertsOrCopies() {
        TestEditor rig =
                new TestEditor("x 1|27").set("angles=degrees").run("calculator").inPanel("+sin(90)=*2");
        assertThat(rig.panel().preview()).containsExactly("= 256", "0x100", "0o400", "0b100000000");
        rig.run("calculator memory=M+").press("ctrl+c delete");
        rig.panel();
        rig.session.workspace().panel().model().orElseThrow().pointAt(11, 3);
        assertThat(rig.press("tab tab enter").run("paste").text()).isEqualTo("x 10x10025627");
    }

    @Test
    void theCalendarStepsAndInserts() {
        TestEditor rig = new TestEditor("").run("calendar date=2024-01-31").press("page-down");
        assertThat(rig.panel().title()).isEqualTo("February 2024");
        assertThat(rig.panel().items().get(4).cells()).containsExactly("26", "27", "28", "[29]", "", "", "");
        assertThat(rig.set("first-weekday=sunday").panel().headings()).startsWith("Su");
        assertThat(rig.inPanel("r+").press("up enter").text()).isEqualTo("2024-12-25");
        assertThat(rig.run("calendar style=long").text()).contains("December");
    }

    @Test
    void chartsListACodePageAndInsert() {
        TestEditor rig = new TestEditor("").run("character-chart").inPanel("€");
        assertThat(rig.panel().items().get(0).cells())
                .containsExactly("€", "128", "80", "200", "10000000", "euro sign");
        assertThat(rig.press("enter")
                        .run("character-chart encoding=ibm437")
                        .panel()
                        .items()
                        .get(1)
                        .cells())
                .startsWith("^A", "1")
                .endsWith("SOH");
        assertThat(rig.run("character-chart encoding=utf-8")
                        .inPanel("snowman")
                        .press("enter")
                        .text())
                .isEqualTo("€☃");
    }

    @Test
    void theValueFollowsTheCaret() {
        TestEditor rig = new TestEditor("|é☃").run("value-at-caret");
        Supplier<List<String>> values = () ->
                rig.panel().items().stream().map(item -> item.cells().get(1)).toList();
        assertThat(values.get())
                .containsExactly(
                        "é",
                        "233",
                        "E9",
                        "351",
                        "11101001",
                        "C3 A9",
                        "U+00E9",
                        "latin small letter e with acute",
                        "&eacute;");
        rig.press("right");
        assertThat(values.get()).contains("&#9731;");
    }

    @Test
    void errorsAreFoundAndCopied() {
        assertThat(new TestEditor("")
                        .run("error-chart")
                        .inPanel("no space")
                        .press("ctrl+c")
                        .run("paste")
                        .text())
                .startsWith("28 ENOSPC");
    }

    @Test
    void coloursAreMixedRememberedAndInserted() {
        TestEditor rig = new TestEditor("").answering(List.of("rgb(1, 2, 3)")).run("insert-color; color-chart");
        assertThat(rig.panel().items().get(0).cells()).containsExactly("rgb(1, 2, 3)", "#010203", "1 2 3");
        assertThat(rig.inPanel("#f80").press("enter").text()).isEqualTo("#010203#FF8800");
    }

    @Test
    void listsAreEditedAsTextAndPickedFrom() {
        TestEditor rig = new TestEditor(home)
                .run(
                        "user-list name=mine; select-all; insert text=\"Fruit\\napple\\npear\\n\"; save; close; user-list number=1")
                .set("list-line-end=true");
        assertThat(rig.panel().title()).isEqualTo("Fruit");
        assertThat(rig.inPanel("pe").press("enter").text()).isEqualTo("pear\n");
        assertThat(rig.run("user-list name=countries").listed()).anyMatch(item -> item.startsWith("FR "));
    }

    @Test
    void anAddressInAListOpens() {
        TestEditor rig = new TestEditor(home)
                .set("opener=false")
                .run(
                        "user-list name=mail; end-of-file; insert text='A <a@example.org?cc=b@example.org&subject=Hi there>'; save; user-list name=mail");
        assertThat(rig.failure("open-listed-link"))
                .contains("mailto:a@example.org?cc=b@example.org&subject=Hi%20there");
    }
}

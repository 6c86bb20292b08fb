package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.param.Arguments;
import stet.core.prompt.PrintPreview;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.boxer.language.Signature;
import stet.macro.play.Playback;

class MacrosTest {
    @TempDir
    Path home;

    private Outcome boxer(String input, String statements) throws IOException {
        return Outcome.of(
                home,
                input,
                "--batch",
                "--macro",
                Files.writeString(home.resolve("m.bm"), "macro m() { string s;\n" + statements + " }")
                        .toString());
    }

    @Test
    void everyFunctionOfBoxersIsBoundAndExplained() throws IOException {
        List<BoxerFunctions.Topic> topics = BoxerFunctions.topics(
                new TestEditor(Product.registry(), Path.of(System.getProperty("java.io.tmpdir")), "a", "")
                        .session.setup());
        assertThat(topics.stream().map(topic -> topic.name().toLowerCase(Locale.ROOT)))
                .containsAll(Files.readAllLines(Checkout.ROOT.resolve("app/src/test/boxer-names.txt")));
        assertThat(topics).noneMatch(topic -> topic.help().isEmpty());
        for (BoxerFunctions.Topic topic :
                topics.stream().filter(one -> !one.group().equals("language")).toList()) {
            Signature signature = Signature.parse(topic.usage());
            String arguments = signature.types().stream()
                    .limit(signature.least())
                    .map(type -> type.startsWith("string") ? "s" : "i")
                    .collect(Collectors.joining(", "));
            assertThat(BoxerFunctions.compile(
                                    "m.bm", "macro m() { string s; int i; " + topic.name() + "(" + arguments + "); }")
                            .isDone())
                    .isFalse();
        }
        Registry registry = Product.registry();
        for (String line :
                Files.readAllLines(Checkout.ROOT.resolve("macro/src/main/resources/stet/macro/boxer-functions.txt"))) {
            if (line.matches("[^#].* = (?!none).*")) {
                Invocation run = registry.parse(line.replaceAll(".* = (with:\\S+ )?", "")
                        .replaceAll("\\$1\\?( |$)", "true ")
                        .replaceAll("\\$1[?:]\\S*,(\\S+)", "$1")
                        .replace("$1", "1"));
                if (run.command().name().equals("set")) {
                    Product.registry()
                            .settings()
                            .named(run.arguments().written().get("name"))
                            .parse(run.arguments().written().get("value"));
                }
            }
        }
    }

    @Test
    void everyCommandOfMicroEmacsIsBoundAndAnErrorNamesItsLine() throws IOException {
        Path macro = Files.writeString(home.resolve("m.cmd"), "describe-bindings\nselect-buffer \"Binding list\"\n");
        assertThat(Outcome.of(home, "", "--batch", "--macro", macro.toString())
                        .out()
                        .lines()
                        .map(line -> line.split(" ", -1)[0]))
                .containsAll(Files.readAllLines(Checkout.ROOT.resolve("app/src/test/emacs-names.txt")));
        Outcome.of(
                        home,
                        "a",
                        "--batch",
                        "--macro",
                        Files.writeString(macro, "store-procedure p\n\nsearch-forward b\n!endm\nrun p\n")
                                .toString())
                .failed(1, "stet: " + macro + " line 3: \"b\" was not found.");
    }

    @Test
    void inBatchModeConfirmationsAreYesMessagesAreReportsAndPromptsAreErrors() throws IOException {
        Outcome outcome =
                boxer("a a", "PutInt(GetYesNo(\"t\", \"q\")); Message(\"t\", Replace(\"a\", \"b\"), \" done\");");
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("1b b", "2 done\n");
        boxer("", "GetString(\"Name?\", s);").failed(1, "m.bm line 2, column 1: The macro asks \"Name?\"");
        boxer("", "IndentWithString;").failed(1, "nobody can answer");
    }

    @Test
    void theDocumentThatAMacroEndsInIsItsOutput() throws IOException {
        assertThat(boxer("in", "New; PutString(\"out\");").out()).isEqualTo("out");
    }

    @Test
    void printingFunctionsPrintInTheirOwnColours() {
        TestEditor editor = new TestEditor(Product.registry(), home, "a.c", "int a;");
        editor.session.run(new Invocation(
                Command.named("test")
                        .does((session, arguments) -> Playback.run(
                                session,
                                BoxerFunctions.compile(
                                        "m.bm", "macro m() { PrintPreviewColor; PrintPreviewMonochrome; }"))),
                Arguments.NONE));
        assertThat(((PrintPreview) editor.asked.get(0)).pictures().get(0))
                .isNotEqualTo(((PrintPreview) editor.asked.get(1)).pictures().get(0));
        assertThat(editor.session.settings().written()).doesNotContainKey("print-syntax");
    }

    @Test
    void whatATerminalRecordsRunsOverFilesAndAMacroOnTheCommandLineRunsOnItsFile() throws IOException {
        Files.writeString(home.resolve("m.bm"), "macro m() { char c; PressChar(\"Which key?\", c); PutChar(c); }");
        Files.writeString(home.resolve("a.txt"), "one two\n");
        Files.writeString(home.resolve("b.txt"), "two two\n");
        try (Tmux tmux = new Tmux(home)) {
            tmux.start("\"$STET\" a.txt -Mm.bm");
            tmux.expect("Which key?");
            tmux.keys("z M-m C-f");
            tmux.expect("● Recording");
            tmux.type("two");
            tmux.expect("1 of 1");
            tmux.keys("Escape");
            tmux.expectNo("1 of 1");
            tmux.keys("2 M-m F1");
            tmux.type("save-macro name=./r\r");
            tmux.expect("Saved");
            tmux.expect("zone 2");
        }
        assertThat(Outcome.of(home, "", "--batch", "-i", "--macro", home + "/r.stet", home + "/b.txt")
                        .err())
                .isEmpty();
        assertThat(home.resolve("b.txt")).hasContent("2 two\n");
    }
}

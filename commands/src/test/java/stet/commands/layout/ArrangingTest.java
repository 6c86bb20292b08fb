package stet.commands.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.commands.project.LastSession;
import stet.core.prompt.Form;
import stet.core.settings.InterfaceSetting;
import stet.core.workspace.Pane;
import stet.core.workspace.Tiles;

class ArrangingTest {
    @TempDir
    Path home;

    private TestEditor opened(String... names) throws IOException {
        TestEditor rig = new TestEditor(home);
        for (String name : names) {
            rig.open(Files.writeString(home.resolve(name), TestEditor.numberedLines(200)));
        }
        return rig;
    }

    private static String layout(Tiles<Pane> tiles) {
        return tiles instanceof Tiles.Split<Pane> split
                ? "(" + layout(split.first()) + (split.sideBySide() ? " |" : " /") + Math.round(100 * split.share())
                        + " " + layout(split.second()) + ")"
                : tiles.panes().get(0).view().document().name();
    }

    private static String layout(TestEditor rig) {
        return layout(rig.session.workspace().window().shown());
    }

    private static String visits(TestEditor rig, String command, int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> rig.run(command).session.document().name())
                .collect(Collectors.joining());
    }

    @Test
    void splitsNestResizeFlipAndZoom() throws IOException {
        TestEditor rig = opened("a", "b").run("split-right; previous-document; split-down; resize-pane by=20");
        assertThat(layout(rig)).isEqualTo("(b |50 (a /30 a))");
        assertThat(rig.said).contains("30% and 70%");
        assertThat(layout(rig.run("flip-split"))).isEqualTo("(b |50 (a |30 a))");
        assertThat(layout(rig.run("zoom-pane; next-pane"))).isEqualTo("b");
        assertThat(layout(rig.run("zoom-pane; close-pane"))).isEqualTo("(a |30 a)");
    }

    @Test
    void tilingGivesEachDocumentAPaneAndBecomesAGrid() throws IOException {
        assertThat(layout(opened("a", "b", "c").run("tile stacked"))).isEqualTo("(a /33 (b /50 c))");
        assertThat(layout(opened("a", "b", "c", "d", "e").run("tile"))).isEqualTo("((a |33 (b |50 c)) /50 (d |50 e))");
    }

    @Test
    void anotherWindowIsAnotherViewOfTheSameDocument() throws IOException {
        TestEditor rig = opened("a").run("new-window; go-to line=2; insert text=x; next-window");
        assertThat(rig.marked()).startsWith("|line 1\nxline 2");
        assertThat(rig.run("close-window").marked()).startsWith("line 1\nx|line 2");
        assertThat(rig.isAvailable("close-window")).isFalse();
    }

    @Test
    void cascadingGivesEachDocumentAWindow() throws IOException {
        TestEditor rig = opened("a", "b", "c").run("cascade direction=down; size-window to=minimized all; size-window");
        assertThat(rig.session.workspace().windows().stream().map(window -> layout(window.tiles())))
                .containsExactly("c", "a", "b");
        assertThat(rig.said).endsWith("CASCADE_DOWN", "MINIMIZE_ALL", "MAXIMIZE");
    }

    @Test
    void switchingGoesByTabsOrByUseAndThroughPanes() throws IOException {
        TestEditor rig = opened("a", "b", "c");
        assertThat(visits(rig, "next-document", 4) + visits(rig, "last-document", 2))
                .isEqualTo("abcaca");
        assertThat(visits(rig.set("switch-order=recent"), "next-document", 3)).isEqualTo("cba");
        assertThat(visits(rig.set("switch-order=tabs").run("split-right; next-pane"), "next-document panes", 3))
                .isEqualTo("aba");
    }

    @Test
    void skippedDocumentsArePassedOverAndMarkedOnesJumpedTo() throws IOException {
        TestEditor rig = opened("a", "b", "c").run("skip-document; next-document; mark-document");
        assertThat(visits(rig, "next-document", 3)
                        + visits(rig, "next-document skipped", 1)
                        + visits(rig, "next-marked-document", 1))
                .isEqualTo("babca");
        assertThat(rig.session.workspace().documents().stream()
                        .map(document -> TabCommands.tabName(document, document.name(), rig.session.settings())))
                .containsExactly("a ★", "b", "[c]");
        assertThat(visits(rig.run("skip-document which=none"), "previous-document", 1))
                .isEqualTo("c");
    }

    @Test
    void tabsStayInOrderUntilOneIsMoved() throws IOException {
        TestEditor rig = opened("b.c", "c.a", "a.z").set("tab-order=extension");
        rig.frame();
        assertThat(rig.names()).containsExactly("c.a", "b.c", "a.z");
        rig.set("tab-order=name").frame();
        assertThat(rig.menu("window")).endsWith("1 a.z  ✓", "2 b.c", "3 c.a");
        rig.run("move-tab-right").frame();
        assertThat(rig.names()).containsExactly("b.c", "a.z", "c.a");
    }

    @Test
    void longNamesAndPathsAreShortened() throws IOException {
        TestEditor rig = opened("a-very-long-name.text").set("tab-name-length=12");
        assertThat(TabCommands.tabName(
                        rig.session.document(), rig.session.document().name(), rig.session.settings()))
                .isEqualTo("a-very….text");
        assertThat(InterfaceSetting.shown("/x".repeat(50), rig.session.settings()))
                .hasSize(60);
        assertThat(InterfaceSetting.shown(
                        "/x".repeat(50), rig.set("short-paths=false").session.settings()))
                .hasSize(100);
    }

    @Test
    void theListOfDocumentsSortsSwitchesAndCloses() throws IOException {
        TestEditor rig = opened("b", "a", "c").run("document-panel; sort-panel column=1");
        assertThat(rig.listed()).containsExactly("a", "b", "c");
        assertThat(rig.press("delete").listed()).containsExactly("b", "c");
        assertThat(rig.press("enter").session.document().name()).isEqualTo("b");
    }

    @Test
    void panesScrollTogether() throws IOException {
        TestEditor rig = opened("a", "b")
                .run("go-to line=50; line-to-top; split-right; previous-document")
                .set("scroll-together=true");
        rig.frame();
        rig.run("scroll-down; scroll-down").frame();
        assertThat(rig.run("next-pane").rows().get(0)).isEqualTo("line 52");
        rig.run("scroll-up").frame();
        assertThat(rig.run("next-pane").rows().get(0)).isEqualTo("line 2");
    }

    @Test
    void theWindowMayMinimiseWithItsLastDocument() throws IOException {
        TestEditor rig = opened("a", "b").set("minimize-when-empty=true").run("close");
        assertThat(rig.said).isEmpty();
        assertThat(rig.run("close").said).containsExactly("MINIMIZE");
    }

    @Test
    void anyArrangementIsRestoredAsItWas() throws IOException {
        List<String> steps = List.of(
                "split-right",
                "split-down",
                "next-pane",
                "close-pane",
                "next-document",
                "resize-pane by=7",
                "flip-split",
                "new-window",
                "next-window",
                "close-window",
                "tile",
                "mark-document");
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            TestEditor rig = opened("a", "b", "c");
            random.ints(12, 0, steps.size()).forEach(step -> rig.run(steps.get(step)));
            LastSession.keep(rig.session);
            TestEditor next = new TestEditor(home);
            LastSession.atStart(next.session, false);
            Function<TestEditor, List<String>> all = one -> one.session.workspace().windows().stream()
                    .map(window -> layout(window.tiles()))
                    .toList();
            assertThat(all.apply(next)).as("seed " + seed).isEqualTo(all.apply(rig));
        }
    }

    @Test
    void thePanelFlagsAndHistoryComeBack() throws IOException {
        LastSession.keep(opened("a")
                .run("skip-document; calendar")
                .answering(List.of("7"))
                .run("go-to")
                .session);
        TestEditor next = new TestEditor(home).set("beep-at-start-and-end=true");
        LastSession.atStart(next.session, false);
        assertThat(next.panel().name()).isEqualTo("calendar");
        assertThat(next.session.document().is(TabCommands.SKIPPED)).isTrue();
        assertThat(((Form) next.run("go-to").asked.get(0)).fields().get(0).history())
                .containsExactly("7");
        assertThat(next.run("exit").said).containsExactly("BEEP", "BEEP");
    }
}

package stet.commands.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.command.Command;
import stet.core.state.ConfigFile;

class HelpingTest {
    @TempDir
    Path home;

    @Test
    void theManualIsSearchedAndShownInOneTab() {
        TestEditor rig = new TestEditor("").run("help").inPanel("osc 52").press("enter");
        assertThat(rig.names()).containsExactly("Untitled 1", "Help: The terminal");
        assertThat(rig.markedLine()).contains("OSC 52");
        assertThat(rig.run("help topic=faq").text()).contains("clipboards").doesNotContain("](");
    }

    @Test
    void everyPageIsInTheContents() {
        assertThat(Manual.pages())
                .containsAll(ConfigFile.namesIn(Path.of(System.getProperty("stet.root"), "docs"), ".md").stream()
                        .filter(name -> !name.matches("architecture|contributing|performance|.*\\.fr"))
                        .toList());
    }

    @Test
    void everyCommandAndSettingHasItsEntry() {
        TestEditor rig = new TestEditor("");
        assertThat(rig.run("help topic='sort-lines descending'").markedLine()).startsWith("|- `sort-lines ");
        assertThat(rig.run("help topic='toggle name=wrap'").markedLine()).isEqualTo("|- `wrap`");
        String commands = String.join("\n", Manual.lines("commands"));
        assertThat(TestEditor.REGISTRY.commands())
                .map(Command::usage)
                .allMatch(usage -> commands.contains("- `" + usage + "`"));
    }

    @Test
    void theNextCommandIsExplainedInsteadOfRun() {
        TestEditor rig = new TestEditor("").run("explain");
        assertThat(List.of(HelpCommands.explained(rig.session, "exit"), HelpCommands.explained(rig.session, "exit")))
                .containsExactly("help topic=exit", "exit");
    }

    @Test
    void onlyTheFirstStartWelcomes() {
        List<TestEditor> rigs = List.of(new TestEditor(home), new TestEditor(home));
        rigs.forEach(rig -> HelpCommands.atStart(rig.session, false));
        assertThat(rigs.stream().map(rig -> rig.session.document().name()))
                .containsExactly("Help: Welcome to Stet", "Untitled 1");
    }

    @Test
    void tipsArePagedAndMayShowAtTheStart() {
        TestEditor rig = new TestEditor(home)
                .answering("Next", "Previous", "Show at Start")
                .run("tip");
        HelpCommands.atStart(rig.session, true);
        assertThat(rig.asked).hasSize(5);
        assertThat(rig.asked.get(0).title())
                .isEqualTo(rig.asked.get(2).title())
                .isNotEqualTo(rig.asked.get(1).title());
    }

    @Test
    void aboutTellsTheVersionAndTheFolders() {
        TestEditor rig =
                new TestEditor(home).answering("#4").run("about; paste").set("opener=false");
        assertThat(rig.offered()).contains("Version", "Program folder", "Command line");
        assertThat(rig.text()).isEqualTo(home.resolve("settings.toml").toString());
        assertThat(rig.failure("show-own-folder")).contains("could not open " + home);
    }
}

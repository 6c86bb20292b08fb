package stet.editor.helping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.editor.settings.OwnFile;

class HelpingTest {
    @TempDir
    Path home;

    @Test
    void theManualIsSearchedAndShownInOneTab() {
        Rig rig = new Rig("").run("help").inPanel("osc 52").press("enter");
        assertThat(rig.names()).containsExactly("Untitled 1", "Help: The terminal");
        assertThat(rig.markedLine()).contains("OSC 52");
        assertThat(rig.run("help topic=faq").text()).contains("clipboards").doesNotContain("](");
    }

    @Test
    void everyPageIsInTheContents() {
        assertThat(Manual.pages())
                .containsAll(OwnFile.namesIn(Path.of(System.getProperty("stet.root"), "docs"), ".md").stream()
                        .filter(name -> !name.matches("architecture|contributing|performance|.*\\.fr"))
                        .toList());
    }

    @Test
    void everyCommandAndSettingHasItsEntry() {
        Rig rig = new Rig("");
        assertThat(rig.run("help topic='sort-lines descending'").markedLine()).startsWith("|- `sort-lines ");
        assertThat(rig.run("help topic='toggle name=wrap'").markedLine()).isEqualTo("|- `wrap`");
        String commands = String.join("\n", Manual.lines("commands"));
        assertThat(Rig.REGISTRY.commands()).allMatch(command -> commands.contains("- `" + command.usage() + "`"));
    }

    @Test
    void theNextCommandIsExplainedInsteadOfRun() {
        Rig rig = new Rig("").run("explain");
        assertThat(List.of(Helping.explained(rig.session, "exit"), Helping.explained(rig.session, "exit")))
                .containsExactly("help topic=exit", "exit");
    }

    @Test
    void onlyTheFirstStartWelcomes() {
        List<Rig> rigs = List.of(new Rig(home), new Rig(home));
        rigs.forEach(rig -> Helping.atStart(rig.session, false));
        assertThat(rigs.stream().map(rig -> rig.session.document().name()))
                .containsExactly("Help: Welcome to Stet", "Untitled 1");
    }

    @Test
    void tipsArePagedAndMayShowAtTheStart() {
        Rig rig = new Rig(home).answering("Next", "Previous", "Show at Start").run("tip");
        Helping.atStart(rig.session, true);
        assertThat(rig.asked).hasSize(5);
        assertThat(rig.asked.get(0).title())
                .isEqualTo(rig.asked.get(2).title())
                .isNotEqualTo(rig.asked.get(1).title());
    }

    @Test
    void aboutTellsTheVersionAndTheFolders() {
        Rig rig = new Rig(home).answering("#4").run("about; paste").set("opener=false");
        assertThat(rig.offered()).contains("Version", "Program folder", "Command line");
        assertThat(rig.text()).isEqualTo(home.resolve("settings.toml").toString());
        assertThat(rig.failure("show-own-folder")).contains("could not open " + home);
    }
}

package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.core.command.Registry;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.keys.MenuItem;
import stet.core.settings.ColorRole;

/** Holds the menu paths and titles that the pages set in bold to those that Stet shows. */
class DocTitlesTest {

    /** These pages set terms in bold, not titles. */
    private static final Set<String> FOR_DEVELOPERS = Set.of("architecture.md", "contributing.md", "performance.md");

    private final Registry registry = Product.registry();
    private final Controls controls = registry.controls(Keymap.standard(Keymap.Platform.PC));

    /** Bold words that are written as titles are. In a sentence that is bold for emphasis, longer words start small. */
    private static List<String> boldTitles() throws IOException {
        List<String> titles = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Checkout.ROOT.resolve("docs"))) {
            for (Path page : pages.filter(page -> page.getFileName().toString().matches("[\\w-]+\\.md"))
                    .toList()) {
                if (!FOR_DEVELOPERS.contains(page.getFileName().toString())) {
                    Pattern.compile("\\*\\*([^*]+)\\*\\*")
                            .matcher(Files.readString(page).replaceAll("`[^`\n]*`", ""))
                            .results()
                            .map(found -> found.group(1).replaceAll("\\s+", " "))
                            .filter(bold -> bold.contains(" > ")
                                    || (bold.matches("[A-Z].*[^.:]")
                                            && !bold.matches(".* (?!with\\b|from\\b)[a-z]{4}.*")))
                            .forEach(titles::add);
                }
            }
        }
        assertThat(titles).hasSizeGreaterThan(50);
        return titles;
    }

    private boolean isInMenus(String path) {
        Stream<MenuItem> menus = Stream.of(controls.menu("bar"));
        for (String label : path.split(" > ", -1)) {
            menus = menus.flatMap(menu -> controls.entriesOf(menu).stream())
                    .filter(item -> controls.label(item).replace("…", "").equals(label));
        }
        return menus.findAny().isPresent();
    }

    @Test
    void everyMenuPathLeadsToAnEntry() throws IOException {
        assertThat(boldTitles())
                .filteredOn(title -> title.contains(" > ") && !isInMenus(title))
                .isEmpty();
    }

    @Test
    void everyOtherTitleIsOneOfStetsStrings() throws IOException {
        Set<String> strings = new HashSet<>();
        try (Stream<Path> files = Files.walk(Checkout.ROOT)) {
            for (Path file : files.filter(file -> Checkout.ROOT
                            .relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("\\w+/src/main/resources/.*/(names|messages)\\.properties"))
                    .toList()) {
                Files.readAllLines(file)
                        .forEach(line -> strings.add(
                                line.substring(line.indexOf('=') + 1).replace("…", "")));
            }
        }
        assertThat(boldTitles())
                .filteredOn(title -> !title.contains(" > ") && !strings.contains(title))
                .isEmpty();
    }

    @Test
    void thePageOnDisplayNamesEveryColour() throws IOException {
        assertThat(Files.readString(Checkout.ROOT.resolve("docs/display.md")))
                .contains(Stream.of(ColorRole.values())
                        .map(role -> "`" + role.written() + "`")
                        .toList());
    }
}

package stet.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.core.command.Registry;
import stet.language.LanguageFeature;

/** A document that is exported, and its PDF file as Poppler reads it. */
record PrintFixture(TestEditor editor, Path folder) {
    private static final Registry REGISTRY =
            Catalog.registry(Stream.concat(LanguageFeature.all().stream(), Stream.of(new PrintFeature()))
                    .toList());

    /** A word and where it stands, in points from the top left. */
    record Word(String text, double x, double y) {}

    static PrintFixture of(Path folder, String name, String marked) {
        return new PrintFixture(
                new TestEditor(REGISTRY, folder, name, marked).sized(30, 100).set("paper=a4"), folder);
    }

    PrintFixture set(String settings) {
        editor.set(settings);
        return this;
    }

    Path file() {
        return folder.resolve("out.pdf");
    }

    PrintFixture export(String arguments) throws IOException {
        Files.deleteIfExists(file());
        editor.run("export-pdf to=" + file() + " " + arguments);
        return this;
    }

    String poppler(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }

    /** Each page's lines, with single spaces between words. */
    List<List<String>> pages() throws Exception {
        return Stream.of(poppler("pdftotext", "-layout", "out.pdf", "-")
                        .replaceAll("\f$", "")
                        .split("\f", -1))
                .map(page -> page.lines()
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .filter(line -> !line.isEmpty())
                        .toList())
                .toList();
    }

    Word word(String text) throws Exception {
        Matcher found = java.util.regex.Pattern.compile("xMin=\"([\\d.]+)\" yMin=\"([\\d.]+)\"[^>]*>" + text + "<")
                .matcher(poppler("pdftotext", "-bbox", "out.pdf", "-"));
        assertThat(found.find()).as(text).isTrue();
        return new Word(text, Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2)));
    }

    /** The colours on the first page. */
    Set<Integer> colors() throws Exception {
        poppler("pdftoppm", "-png", "-singlefile", "-aa", "no", "-aaVector", "no", "-r", "100", "out.pdf", "page");
        BufferedImage page = ImageIO.read(folder.resolve("page.png").toFile());
        return IntStream.of(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                .distinct()
                .mapToObj(rgb -> rgb & 0xFFFFFF)
                .collect(Collectors.toSet());
    }
}

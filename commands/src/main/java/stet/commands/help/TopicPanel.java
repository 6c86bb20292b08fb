package stet.commands.help;

import static stet.commands.help.HelpFeature.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.prompt.SettingsPrompt;
import stet.core.workspace.PanelModel;

/** The manual's headings, for the panel. Typing searches all of its text. */
final class TopicPanel implements PanelModel {
    private final Session session;
    private final List<Manual.Topic> topics = Manual.topics();
    private List<Item> items = List.of();
    private @Nullable String sought;

    TopicPanel(Session session) {
        this.session = session;
    }

    @Override
    public String name() {
        return "help-panel";
    }

    @Override
    public String title() {
        return session.names().get("help");
    }

    @Override
    public List<String> headings() {
        return List.of(MESSAGES.get("heading.topic"));
    }

    private static boolean hasAll(String text, String words) {
        return Stream.of(SettingsPrompt.plain(words).split(" ", -1)).allMatch(SettingsPrompt.plain(text)::contains);
    }

    @Override
    public List<Item> items(String filter) {
        if (!filter.equals(sought)) {
            sought = filter;
            items = IntStream.range(0, topics.size())
                    .boxed()
                    .filter(i -> hasAll(topics.get(i).text(), filter))
                    .sorted(Comparator.comparing(i -> !hasAll(topics.get(i).heading(), filter)))
                    .map(i -> new Item(
                            "" + i,
                            List.of((filter.isEmpty() || topics.get(i).depth() == 0
                                            ? ""
                                            : topics.get(i).page() + ": ")
                                    + topics.get(i).heading()),
                            filter.isEmpty() ? topics.get(i).depth() : 0,
                            Look.PLAIN))
                    .toList();
        }
        return items;
    }

    @Override
    public String summary(List<Item> shown) {
        return MESSAGES.count("entries", shown.size());
    }

    /** A search leads to the first line that has the words. */
    @Override
    public void open(List<Item> chosen) {
        chosen.stream()
                .limit(1)
                .map(item -> topics.get(Integer.parseInt(item.key())))
                .forEach(topic -> {
                    List<String> lines = topic.text().lines().toList();
                    HelpCommands.show(
                            session,
                            topic.page(),
                            topic.line()
                                    + IntStream.range(0, lines.size())
                                            .filter(i -> hasAll(lines.get(i), Objects.toString(sought, "")))
                                            .findFirst()
                                            .orElse(0));
                });
    }

    @Override
    public void remove(List<Item> chosen) {
        session.workspace().panel().setFilter("");
    }

    /** The headings cannot be sorted. */
    @Override
    public void sortBy(int column) {
        session.workspace().panel().moveTo(0, false);
    }
}

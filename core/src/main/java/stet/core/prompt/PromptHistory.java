package stet.core.prompt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What was entered at prompts, by a name for each prompt, latest first. */
public final class PromptHistory {
    private static final int LONGEST = 50;

    private final Map<String, List<String>> entered = new HashMap<>();

    public List<String> of(String prompt) {
        return List.copyOf(entered.getOrDefault(prompt, List.of()));
    }

    public void add(String prompt, String value) {
        List<String> values = entered.computeIfAbsent(prompt, key -> new ArrayList<>());
        values.remove(value);
        values.add(0, value);
        values.subList(Math.min(values.size(), LONGEST), values.size()).clear();
    }

    public Set<String> prompts() {
        return new TreeSet<>(entered.keySet());
    }

    public void remove(String prompt, String value) {
        entered.getOrDefault(prompt, new ArrayList<>()).remove(value);
    }

    /** The entry {@code step} places older than {@code current}, which need not be one of them. */
    public static Optional<String> step(List<String> history, String current, int step) {
        int index = history.indexOf(current) + step;
        return index >= 0 && index < history.size() ? Optional.of(history.get(index)) : Optional.empty();
    }
}

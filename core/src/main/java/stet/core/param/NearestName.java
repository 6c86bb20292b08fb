package stet.core.param;

import java.util.Collection;
import java.util.Locale;
import stet.core.Strings;

/** Finds the name that a mistyped one was most likely meant to be. */
public final class NearestName {
    private static final int LONGEST_COMPARED = 100;

    private NearestName() {}

    /** A sentence that suggests the nearest name, with a space before it; or nothing if no name is at all near. */
    public static String hint(String typed, Collection<String> names) {
        String plain = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED))
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
        String best = null;
        int least = Math.max(1, (plain.length() - 1) / 2) + 1;
        for (String name : names) {
            String other = name.toLowerCase(Locale.ROOT).replace('_', '-');
            int distance = Math.min(distance(plain, other), plain.length() > 2 && other.contains(plain) ? 2 : least);
            if (distance < least) {
                best = name;
                least = distance;
            }
        }
        return best == null ? "" : " " + Strings.MESSAGES.get("did-you-mean", best);
    }

    /** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

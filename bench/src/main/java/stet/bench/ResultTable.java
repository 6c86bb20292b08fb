package stet.bench;

import java.math.BigDecimal;
import java.util.Locale;

/** Prints results as the rows of a Markdown table, as they come. */
final class ResultTable {
    ResultTable() {
        System.out.println("| Work | Stet | Beside | Ratio | Target | Stet's peak memory |\n|---|--:|---|--:|---|--:|");
    }

    void compare(String work, double millis, String peer, double peerMillis, double target, long peakKilobytes) {
        double ratio = millis / peerMillis;
        String goal = "≤ " + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString()
                + (ratio <= target ? "" : ", missed");
        row(
                work,
                millis,
                peer + ", " + time(peerMillis),
                String.format(Locale.ROOT, "%.2f", ratio),
                goal,
                peakKilobytes);
    }

    void alone(String work, double millis, String target, long peakKilobytes) {
        row(work, millis, "", "", target, peakKilobytes);
    }

    private static void row(
            String work, double millis, String beside, String ratio, String target, long peakKilobytes) {
        String memory = memory(peakKilobytes);
        System.out.println("| " + String.join(" | ", work, time(millis), beside, ratio, target, memory) + " |");
    }

    static String memory(long kilobytes) {
        return Math.round(kilobytes * 1.024 / 1000) + " MB";
    }

    static String time(double millis) {
        return String.format(Locale.ROOT, millis < 20 ? "%.1f ms" : "%,.0f ms", millis);
    }
}

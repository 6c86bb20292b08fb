package stet.commands.accessories;

import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Failure;

/** The calculator. What is typed in the panel is the sum; below its results are keys for the mouse. */
final class Calculator implements PanelModel {
    private static final List<String> KEYPAD = List.of(
            "7 8 9 /",
            "4 5 6 *",
            "1 2 3 -",
            "0 . ⌫ +",
            "( ) % C",
            "^ ² ³ !",
            "sqrt( 1/( ln( log(",
            "sin( cos( tan( exp(",
            "& | xor ~",
            "<< >> 0x 0b",
            "pi e 1K 16K",
            "M+ M- MS m");

    private final Session session;
    private BigDecimal memory = BigDecimal.ZERO;
    private List<String> results = List.of();
    private String fault = "";
    private @Nullable String worked;

    Calculator(Session session) {
        this.session = session;
    }

    BigDecimal evaluate(String sum) {
        return Arithmetic.evaluate(sum, memory, session.settings().get(AccessorySetting.ANGLES));
    }

    /** Formats a result. A whole number keeps all its digits, and any other is rounded to {@code calculator-digits}. */
    String decimal(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return (plain.scale() <= 0
                        ? plain
                        : plain.round(new MathContext(session.settings().number(AccessorySetting.CALCULATOR_DIGITS)))
                                .stripTrailingZeros())
                .toPlainString();
    }

    /** Takes one of the keys M+, M-, MS and MC. */
    void remember(String key) {
        BigDecimal value = key.equals("MC")
                ? BigDecimal.ZERO
                : evaluate(session.workspace().panel().filter());
        memory = key.equals("M+") ? memory.add(value) : key.equals("M-") ? memory.subtract(value) : value;
        worked = null;
    }

    @Override
    public String name() {
        return "calculator";
    }

    @Override
    public String title() {
        return session.names().get("calculator");
    }

    @Override
    public String line() {
        return "calculator";
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public List<String> headings() {
        return List.of("", "", "", "");
    }

    private void work(String sum) {
        if (sum.equals(worked)) {
            return;
        }
        worked = sum;
        results = List.of();
        fault = "";
        try {
            BigDecimal value = evaluate(sum.isBlank() ? "0" : sum);
            BigInteger whole = value.toBigInteger();
            // A negative number is shown in the other bases as 64 bits of two's complement.
            BigInteger bits = whole.signum() < 0 ? whole.add(BigInteger.ONE.shiftLeft(64)) : whole;
            results = value.stripTrailingZeros().scale() > 0 || whole.bitLength() > 64
                    ? List.of(decimal(value))
                    : List.of(
                            decimal(value),
                            "0x" + bits.toString(16).toUpperCase(Locale.ROOT),
                            "0o" + bits.toString(8),
                            "0b" + bits.toString(2));
        } catch (Failure e) {
            fault = e.getMessage();
        }
    }

    @Override
    public List<Item> items(String filter) {
        work(filter);
        return KEYPAD.stream()
                .map(row -> new Item(row, List.of(row.split(" ", -1)), 0, Look.PLAIN))
                .toList();
    }

    @Override
    public List<String> preview(Item item) {
        List<String> lines = new ArrayList<>(results.isEmpty() ? List.of(Escapes.visible(fault)) : results);
        lines.set(0, (results.isEmpty() ? "" : "= ") + lines.get(0));
        lines.addAll(Collections.nCopies(4 - lines.size(), ""));
        return lines;
    }

    @Override
    public String summary(List<Item> items) {
        return MESSAGES.get(
                "calculator.summary", decimal(memory), session.settings().written(AccessorySetting.ANGLES));
    }

    @Override
    public void pointAt(int row, int column) {
        Panel panel = session.workspace().panel();
        String key =
                row < 0 || row >= KEYPAD.size() ? "" : KEYPAD.get(row).split(" ", -1)[Math.max(0, Math.min(3, column))];
        if (key.startsWith("M")) {
            remember(key);
        } else {
            panel.setFilter(
                    key.equals("C")
                            ? ""
                            : key.equals("⌫") ? panel.filter().replaceAll(".$", "") : panel.filter() + key);
        }
    }

    /** The equals sign replaces the expression with its result, and Tab rewrites the result in the next base. */
    @Override
    public boolean takes(String key) {
        Panel panel = session.workspace().panel();
        work(panel.filter());
        if ((key.equals("=") || key.equals("NEXT")) && !results.isEmpty()) {
            panel.setFilter(results.get(key.equals("=") ? 0 : (results.indexOf(panel.filter()) + 1) % results.size()));
        }
        if (key.equals("REMOVE")) {
            panel.setFilter("");
        }
        return key.equals("=") || key.equals("NEXT") || key.equals("REMOVE");
    }

    @Override
    public Optional<String> valueOf(Item item) {
        String sum = session.workspace().panel().filter();
        work(sum);
        return Optional.of(results.contains(sum) ? sum : decimal(evaluate(sum.isBlank() ? "0" : sum)));
    }

    @Override
    public void open(List<Item> chosen) {
        valueOf(chosen.get(0)).ifPresent(value -> TextInput.insert(session, value));
        session.workspace().panel().setFocused(false);
    }

    @Override
    public void remove(List<Item> chosen) {
        takes("REMOVE");
    }

    /** The keypad cannot be sorted. */
    @Override
    public void sortBy(int column) {
        refresh();
    }

    @Override
    public void refresh() {
        worked = null;
    }
}

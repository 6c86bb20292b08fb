package stet.macro.boxer.language;

import static java.util.Objects.requireNonNull;
import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stet.core.param.NearestName;

/** Reads expressions, and resolves each name to its variable or function. */
final class ExpressionParser {
    private static final int LONGEST_CHAIN = 500;
    private static final Map<String, Integer> CONSTANTS =
            Map.of("true", 1, "yes", 1, "on", 1, "false", 0, "no", 0, "off", 0);

    private final Tokenizer tokens;
    private final Map<String, Variable> variables;
    private final Builtin.Table functions;
    private final Set<String> called = new HashSet<>();
    private int operators;

    ExpressionParser(Tokenizer tokens, Map<String, Variable> variables, Builtin.Table functions) {
        this.tokens = tokens;
        this.variables = variables;
        this.functions = functions;
    }

    static boolean isConstant(String name) {
        return CONSTANTS.containsKey(name.toLowerCase(Locale.ROOT));
    }

    Set<String> called() {
        return called;
    }

    /** The whole of a statement's expression, or with {@code commas} false, one item of a list. */
    Expression whole(boolean commas) {
        operators = 0;
        return commas ? sequence() : assignment();
    }

    /** Counts an operator against the limit for one expression. Evaluating each takes a frame of the Java stack. */
    private void count(Token operator) {
        if (++operators > LONGEST_CHAIN) {
            throw operator.failure("boxer.too-long", LONGEST_CHAIN);
        }
    }

    private Expression sequence() {
        Expression result = assignment();
        while (tokens.peek().is(",")) {
            count(tokens.take());
            Expression first = result;
            Expression next = assignment();
            result = session -> {
                first.value(session);
                return next.value(session);
            };
        }
        return result;
    }

    private Expression assignment() {
        return tokens.nested(() -> {
            Expression left = binary(0);
            Token sign = tokens.peek();
            if (tokens.accept("?")) {
                Expression then = sequence();
                tokens.expect(":");
                Expression otherwise = assignment();
                return session -> (Values.isTrue(left.value(session)) ? then : otherwise).value(session);
            }
            if (sign.kind() != Token.Kind.SIGN || !sign.text().endsWith("=")) {
                return left;
            }
            Expression.Target target = target(left, tokens.take());
            Expression right = assignment();
            BinaryOperator<Object> operator = sign.is("=")
                    ? (old, given) -> given
                    : Operators.of(sign.text().substring(0, sign.text().length() - 1));
            return session -> {
                Object given = right.value(session);
                return target.update(session, old -> operator.apply(old, given));
            };
        });
    }

    private static Expression.Target target(Expression expression, Token sign) {
        if (expression instanceof Expression.Target target) {
            return target;
        }
        throw sign.failure("boxer.not-variable", sign.text());
    }

    private Expression binary(int loosest) {
        Expression result = unary();
        for (int level = Operators.levelOf(tokens.peek()); level >= loosest; level = Operators.levelOf(tokens.peek())) {
            Token sign = tokens.take();
            count(sign);
            Expression left = result;
            Expression right = binary(level + 1);
            if (sign.is("&&")) {
                result =
                        session -> Values.of(Values.isTrue(left.value(session)) && Values.isTrue(right.value(session)));
            } else if (sign.is("||")) {
                result =
                        session -> Values.of(Values.isTrue(left.value(session)) || Values.isTrue(right.value(session)));
            } else {
                BinaryOperator<Object> operator = Operators.of(sign.text());
                result = session -> operator.apply(left.value(session), right.value(session));
            }
        }
        return result;
    }

    private Expression unary() {
        Token sign = tokens.peek();
        if (Stream.of("-", "+", "!", "~", "++", "--").noneMatch(sign::is)) {
            return postfix();
        }
        tokens.take();
        Expression operand = tokens.nested(this::unary);
        if (sign.text().length() == 2) {
            Expression.Target target = target(operand, sign);
            UnaryOperator<Object> step = step(sign);
            return session -> target.update(session, step);
        }
        BinaryOperator<Object> times = Operators.of("*");
        return switch (sign.text()) {
            case "!" -> session -> Values.of(!Values.isTrue(operand.value(session)));
            case "~" -> session -> ~Values.toInt(operand.value(session));
            default -> session -> times.apply(operand.value(session), sign.is("-") ? -1 : 1);
        };
    }

    private static UnaryOperator<Object> step(Token sign) {
        BinaryOperator<Object> minus = Operators.of("-");
        Integer by = sign.is("++") ? -1 : 1;
        return old -> minus.apply(old, by);
    }

    private Expression postfix() {
        Expression operand = primary();
        if (!tokens.peek().is("++") && !tokens.peek().is("--")) {
            return operand;
        }
        Token sign = tokens.take();
        Expression.Target target = target(operand, sign);
        UnaryOperator<Object> step = step(sign);
        return session -> {
            Object[] before = new Object[1];
            target.update(session, old -> {
                before[0] = old;
                return step.apply(old);
            });
            return before[0];
        };
    }

    private Expression primary() {
        if (tokens.accept("(")) {
            Expression inner = sequence();
            tokens.expect(")");
            return inner;
        }
        if (tokens.peek().kind() != Token.Kind.CONSTANT
                && (tokens.peek().kind() != Token.Kind.WORD
                        || BoxerProgram.KEYWORDS.contains(tokens.peek().text()))) {
            throw tokens.unexpected(MESSAGES.get("boxer.a-value"));
        }
        Token token = tokens.take();
        if (token.kind() == Token.Kind.CONSTANT || isConstant(token.text())) {
            Object value = token.kind() == Token.Kind.CONSTANT
                    ? token.value()
                    : requireNonNull(CONSTANTS.get(token.text().toLowerCase(Locale.ROOT)));
            return session -> value;
        }
        Variable variable = variables.get(token.text());
        if (variable == null) {
            return call(token);
        }
        if (!tokens.accept("[")) {
            return variable;
        }
        if (variable.type != Variable.Type.STRING) {
            throw token.failure("boxer.no-subscripts", token.text());
        }
        Expression index = sequence();
        tokens.expect("]");
        return variable.subscripted(index);
    }

    private Expression call(Token name) {
        Builtin function = functions
                .find(name.text())
                .orElseThrow(() -> name.failure(
                        tokens.peek().is("(") ? "boxer.unknown-function" : "boxer.unknown-name",
                        name.text(),
                        NearestName.hint(
                                name.text(),
                                Stream.concat(variables.keySet().stream(), functions.names().stream())
                                        .toList())));
        List<Expression> arguments = new ArrayList<>();
        if (tokens.accept("(") && !tokens.accept(")")) {
            do {
                arguments.add(assignment());
            } while (tokens.accept(","));
            tokens.expect(")");
        }
        function.signature().check(name, arguments);
        called.add(function.signature().name());
        return session -> function.call(session, arguments);
    }
}

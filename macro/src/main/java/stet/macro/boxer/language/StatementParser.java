package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stet.text.message.Messages;

/** Reads a macro into a flat list of instructions, so that it can jump anywhere and stop anywhere. */
final class StatementParser {
    private static final int LONGEST_NAME = 32;
    private static final int LARGEST_ARRAY = 1 << 24;

    private record Loop(Instruction.Label next, Instruction.Label end) {}

    private final Tokenizer tokens;
    private final Builtin.Table functions;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final ExpressionParser expressions;
    private final List<Instruction> code = new ArrayList<>();
    private final Map<String, Instruction.Label> labels = new HashMap<>();
    private final List<Token> gotos = new ArrayList<>();
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Instruction.Label end = new Instruction.Label();

    StatementParser(String file, String source, Builtin.Table functions) {
        this.tokens = new Tokenizer(file, source);
        this.functions = functions;
        this.expressions = new ExpressionParser(tokens, variables, functions);
    }

    BoxerProgram program() {
        tokens.expect("macro");
        word();
        if (tokens.accept("(")) {
            tokens.accept("void");
            tokens.expect(")");
        }
        tokens.accept(";");
        tokens.expect("{");
        block();
        if (tokens.peek().kind() != Token.Kind.END) {
            throw tokens.peek().failure("boxer.after-end", tokens.peek().text());
        }
        place(end);
        for (Token name : gotos) {
            if (label(name).index < 0) {
                throw name.failure("boxer.unknown-label", name.text());
            }
        }
        return new BoxerProgram(
                code,
                List.copyOf(variables.values()),
                expressions.called().stream().anyMatch(name -> name.matches("(Undo|Redo)(All)?")));
    }

    private Token word() {
        if (tokens.peek().kind() != Token.Kind.WORD) {
            throw tokens.unexpected(MESSAGES.get("boxer.a-name"));
        }
        return tokens.take();
    }

    private Instruction.Label label(Token name) {
        return labels.computeIfAbsent(name.text(), key -> new Instruction.Label());
    }

    private void place(Instruction.Label label) {
        label.index = code.size();
    }

    private void jump(Token at, Instruction.Label to) {
        code.add(new Instruction(at, Instruction.ALWAYS, to, true));
    }

    private void block() {
        while (!tokens.accept("}")) {
            if (tokens.peek().kind() == Token.Kind.END) {
                throw tokens.unexpected("\"}\"");
            }
            statement();
        }
    }

    private void statement() {
        tokens.nested(() -> {
            Token first = tokens.peek();
            if (first.kind() == Token.Kind.WORD && tokens.peekSecond().is(":")) {
                if (label(first).index >= 0) {
                    throw first.failure("boxer.twice", first.text());
                }
                place(label(tokens.take()));
                tokens.take();
            } else if (tokens.accept("{")) {
                block();
            } else if (tokens.accept("if")) {
                choice();
            } else if (first.is("while") || first.is("for") || first.is("do")) {
                loop(tokens.take());
            } else {
                simple();
                tokens.expect(";");
            }
            return first;
        });
    }

    private void simple() {
        Token first = tokens.peek();
        if (tokens.accept("return")) {
            jump(first, end);
        } else if (tokens.accept("goto")) {
            gotos.add(word());
            jump(first, label(gotos.get(gotos.size() - 1)));
        } else if (tokens.accept("break") || tokens.accept("continue")) {
            Loop loop = Optional.ofNullable(loops.peek())
                    .orElseThrow(() -> first.failure("boxer.outside-loop", first.text()));
            jump(first, first.is("break") ? loop.end() : loop.next());
        } else if (Stream.of("int", "char", "float", "string").anyMatch(first::is)) {
            Variable.Type type = Variable.Type.valueOf(tokens.take().text().toUpperCase(Locale.ROOT));
            do {
                declare(type);
            } while (tokens.accept(","));
        } else if (!first.is(";")) {
            code.add(new Instruction(first, expressions.whole(true), null, false));
        }
    }

    private void declare(Variable.Type type) {
        Token name = word();
        if (BoxerProgram.KEYWORDS.contains(name.text())
                || ExpressionParser.isConstant(name.text())
                || functions.find(name.text()).isPresent()) {
            throw name.failure("boxer.reserved", name.text());
        }
        if (name.text().length() > LONGEST_NAME) {
            throw name.failure("boxer.long-name", name.text(), LONGEST_NAME);
        }
        int capacity = 0;
        if (tokens.accept("[")) {
            capacity = tokens.take().value() instanceof Integer size ? size : 0;
            if (type != Variable.Type.CHAR || capacity < 1 || capacity > LARGEST_ARRAY) {
                throw name.failure("boxer.bad-array", Messages.number(LARGEST_ARRAY));
            }
            tokens.expect("]");
        }
        Variable fresh = new Variable(name.text(), capacity > 0 ? Variable.Type.STRING : type, capacity);
        Variable variable = variables.computeIfAbsent(name.text(), key -> fresh);
        // Each of several loops may declare its counter.
        if (variable.type != fresh.type || variable.capacity != capacity) {
            throw name.failure("boxer.twice", name.text());
        }
        if (tokens.accept("=")) {
            Expression initial = expressions.whole(false);
            code.add(new Instruction(name, session -> variable.set(initial.value(session)), null, false));
        }
    }

    private void test(Instruction.Label to, boolean jumpsIf) {
        tokens.expect("(");
        code.add(new Instruction(tokens.peek(), expressions.whole(true), to, jumpsIf));
        tokens.expect(")");
    }

    /**
     * Parses an if statement. A chain of else-ifs is read in a loop, so it does not count against the nesting limit.
     */
    private void choice() {
        Instruction.Label done = new Instruction.Label();
        boolean more = true;
        while (more) {
            Instruction.Label otherwise = new Instruction.Label();
            test(otherwise, false);
            statement();
            more = tokens.peek().is("else");
            if (more) {
                jump(tokens.take(), done);
            }
            place(otherwise);
            if (more && !tokens.accept("if")) {
                statement();
                more = false;
            }
        }
        place(done);
    }

    private void loop(Token keyword) {
        Loop loop = new Loop(new Instruction.Label(), new Instruction.Label());
        Instruction.Label top = new Instruction.Label();
        Instruction step = null;
        if (keyword.is("for")) {
            tokens.expect("(");
            simple();
            tokens.expect(";");
            place(top);
            if (!tokens.peek().is(";")) {
                code.add(new Instruction(tokens.peek(), expressions.whole(true), loop.end(), false));
            }
            tokens.expect(";");
            step = tokens.peek().is(")") ? null : new Instruction(tokens.peek(), expressions.whole(true), null, false);
            tokens.expect(")");
        } else {
            place(top);
            if (keyword.is("while")) {
                test(loop.end(), false);
            }
        }
        loops.push(loop);
        statement();
        loops.pop();
        place(loop.next());
        if (keyword.is("do")) {
            tokens.expect("while");
            test(top, true);
            tokens.expect(";");
        } else {
            Optional.ofNullable(step).ifPresent(code::add);
            jump(keyword, top);
        }
        place(loop.end());
    }
}

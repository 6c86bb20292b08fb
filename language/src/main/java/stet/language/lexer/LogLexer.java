package stet.language.lexer;

import java.util.List;
import java.util.regex.Matcher;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;

/** Picks out times, levels, addresses and quoted text, whatever the log's format. */
final class LogLexer implements Lexer {
    private static final List<ColorRole> INKS = List.of(
            ColorRole.COMMENT,
            ColorRole.ERROR,
            ColorRole.NUMBER,
            ColorRole.FUNCTION,
            ColorRole.TYPE,
            ColorRole.VARIABLE,
            ColorRole.STRING);

    private final Matcher part = java.util.regex.Pattern.compile(
                    "\\b(?:((?:\\d{4}-\\d\\d-\\d\\d[T ]|[A-Z][a-z]{2} [ \\d]\\d |\\d\\d/\\w{3}/\\d{4}:)?\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?(?:Z| ?[-+]\\d\\d:?\\d\\d)?)"
                            + "|((?i:error|fatal|severe|critical|panic|failed)|\\w{0,60}(?:Exception|Error))|((?i:warn|warning))|(INFO|NOTICE)|(DEBUG|TRACE|FINE)|(\\d{1,3}(?:\\.\\d{1,3}){3}))\\b|(\"[^\"]*+\")")
            .matcher("");

    @Override
    public int lex(String line, int state, Lexer.Sink out) {
        part.reset(line);
        while (part.find()) {
            int group = 1;
            while (part.start(group) < 0) {
                group++;
            }
            out.token(
                    part.start(),
                    part.end(),
                    INKS.get(group - 1),
                    group == INKS.size() ? LanguageSupport.Context.STRINGS : LanguageSupport.Context.CODE);
        }
        return 0;
    }
}

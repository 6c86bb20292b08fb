package stet.macro.boxer;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Printf;
import stet.macro.boxer.language.Values;

/** Functions of strings, characters and paths. */
final class StringFunctions {
    static final Map<String, Builtin.Body> ALL = table();

    private StringFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put("strlen", call -> call.string(0).length());
        all.put("strcpy", call -> call.fill(0, call.string(1)));
        all.put("strncpy", call -> call.fill(0, left(call.string(1), call.integer(2))));
        all.put("strcat", call -> call.fill(0, call.string(0) + call.string(1)));
        all.put("strncat", call -> call.fill(0, call.string(0) + left(call.string(1), call.integer(2))));
        all.put("strupr", changing(text -> text.toUpperCase(Locale.ROOT)));
        all.put("strlwr", changing(StringFunctions::lower));
        all.put("strrev", changing(text -> new StringBuilder(text).reverse().toString()));
        all.put("Trim", changing(String::strip));
        all.put("TrimLeft", changing(String::stripLeading));
        all.put("TrimRight", changing(String::stripTrailing));
        all.put(
                "LastCharacter",
                call -> Values.code(
                        call.string(0).isEmpty()
                                ? 0
                                : call.string(0).charAt(call.string(0).length() - 1)));
        all.put("SubString", StringFunctions::subString);
        all.put("sprintf", call -> call.fill(0, Printf.format(call.string(1), call.from(2))));
        all.put("strchr", call -> call.string(0).indexOf(call.code(1)));
        all.put("strrchr", call -> call.string(0).lastIndexOf(call.code(1)));
        all.put("strstr", call -> call.string(0).indexOf(call.string(1)));
        all.put("strstri", call -> lower(call.string(0)).indexOf(lower(call.string(1))));
        all.put("strcmp", call -> call.string(0).compareTo(call.string(1)));
        all.put("strcmpi", call -> call.string(0).compareToIgnoreCase(call.string(1)));
        all.put(
                "strncmp",
                call -> left(call.string(0), call.integer(2)).compareTo(left(call.string(1), call.integer(2))));
        all.put(
                "strncmpi",
                call -> left(call.string(0), call.integer(2))
                        .compareToIgnoreCase(left(call.string(1), call.integer(2))));
        all.put("isalnum", testing(Character::isLetterOrDigit));
        all.put("isalpha", testing(Character::isLetter));
        all.put("isascii", testing(c -> c >= 0 && c < 128));
        all.put("iscntrl", testing(c -> (c >= 0 && c < ' ') || c == 127));
        all.put("isdigit", testing(c -> c >= '0' && c <= '9'));
        all.put("islower", testing(Character::isLowerCase));
        all.put("isupper", testing(Character::isUpperCase));
        all.put("ispunct", testing(c -> c > ' ' && c < 127 && !Character.isLetterOrDigit(c)));
        all.put("isspace", testing(c -> c == ' ' || (c >= '\t' && c <= '\r')));
        all.put("isxdigit", testing(HexFormat::isHexDigit));
        all.put("tolower", call -> Values.code(Character.toLowerCase(call.code(0))));
        all.put("toupper", call -> Values.code(Character.toUpperCase(call.code(0))));
        all.put("atoi", call -> Values.toInt(call.string(0)));
        all.put("atof", call -> Values.toFloat(call.string(0)));
        all.put("xtoi", call -> {
            String digits = call.string(0).strip().replaceFirst("^0[xX]", "");
            return digits.matches("\\p{XDigit}{1,8}") ? Integer.parseUnsignedInt(digits, 16) : -1;
        });
        all.put("ExtractDrive", changing(path -> path.matches("(?s)[A-Za-z]:.*") ? path.substring(0, 2) : ""));
        all.put("ExtractFilePath", changing(path -> path.substring(0, nameStart(path))));
        all.put("ExtractFileNameAndExt", changing(path -> path.substring(nameStart(path))));
        all.put("ExtractFileNameOnly", changing(path -> path.substring(nameStart(path), extensionStart(path))));
        all.put("ExtractFileExt", changing(path -> path.substring(extensionStart(path))));
        all.put("GetShortName", call -> Math.min(1, call.fill(0, call.string(1)) + 1));
        return all;
    }

    private static Builtin.Body changing(UnaryOperator<String> change) {
        return call -> call.fill(0, change.apply(call.string(0)));
    }

    private static Builtin.Body testing(IntPredicate test) {
        return call -> Values.of(test.test(call.code(0)));
    }

    /** Lower-cases one character at a time, so that the length and every index stay the same. */
    private static String lower(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.chars().forEach(c -> out.append(Character.toLowerCase((char) c)));
        return out.toString();
    }

    private static String left(String text, int count) {
        return text.substring(0, Math.max(0, Math.min(count, text.length())));
    }

    private static Object subString(Call call) {
        String text = call.string(1);
        int count = call.integer(3);
        long index = count < 0 ? count : call.integer(2);
        String rest =
                text.substring((int) Math.max(0, Math.min(text.length(), index < 0 ? text.length() + index : index)));
        return call.fill(0, count < 0 ? rest : left(rest, count));
    }

    private static int nameStart(String path) {
        return Math.max(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')), path.indexOf(':') == 1 ? 1 : -1) + 1;
    }

    private static int extensionStart(String path) {
        return path.lastIndexOf('.') >= nameStart(path) ? path.lastIndexOf('.') : path.length();
    }
}

package stet.macro.boxer;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.param.CommandCall;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.play.Playback;

/** A function that is one of Stet's command lines. {@code boxer-functions.txt} describes the form. */
record CommandFunction(String template) implements Builtin.Body {
    private static final String WITH = "with:";

    /** The command line without the words that arguments or settings fill in. */
    String command() {
        return Stream.of(template.split(" ", -1))
                .filter(word -> !word.startsWith(WITH) && !word.contains("$"))
                .collect(Collectors.joining(" "));
    }

    @Override
    public Object run(Call call) {
        if (template.startsWith(WITH)) {
            String[] parts = template.substring(WITH.length()).split("[= ]", 3);
            Playback.with(
                    call.session(),
                    call.session().settingTable().named(parts[0]),
                    parts[1],
                    () -> new CommandFunction(parts[2]).run(call));
        } else if (template.indexOf('$') < 0) {
            call.run(template);
        } else {
            CommandCall filled = CommandCall.parse(command());
            for (String word : template.split(" ", -1)) {
                int dollar = word.indexOf('$');
                int index = dollar < 0 ? -1 : word.charAt(dollar + 1) - '1';
                if (index >= 0 && call.has(index)) {
                    filled = filled.with(
                            word.substring(0, dollar - 1), valueOf(call, index, word.substring(dollar + 2)));
                }
            }
            call.run(filled);
        }
        return 1;
    }

    /** An argument of the function as a value for the command. {@code how} is what follows its number in the template. */
    private static String valueOf(Call call, int index, String how) {
        String value;
        if (how.startsWith(":")) {
            List<String> choices = List.of(how.substring(1).split(",", -1));
            int chosen = call.integer(index);
            if (chosen < 0 || chosen >= choices.size() || choices.get(chosen).isEmpty()) {
                throw MESSAGES.failure("boxer.bad-argument", call.signature().name(), chosen);
            }
            value = choices.get(chosen);
        } else if (how.startsWith("?")) {
            value = (how.length() > 1 ? how.substring(1) : "false,true")
                    .split(",", -1)[call.integer(index) == 0 ? 0 : 1];
        } else {
            String type = call.signature().types().get(index);
            value = type.equals("string") || (type.equals("any") && call.value(index) instanceof String)
                    ? call.string(index)
                    : "" + call.integer(index);
        }
        return value;
    }
}

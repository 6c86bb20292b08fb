package stet.commands.format;

import static stet.commands.format.FormatFeature.MESSAGES;

import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.Settings;
import stet.text.rope.Selection;

/** Lays out an XML file when it is opened and flattens it again when it is saved, if the settings ask for that. */
final class XmlOnOpen {
    private static final int SAMPLE = 8192;

    private XmlOnOpen() {}

    static void format(Session session, Document document) {
        Settings settings = session.generalSettings();
        FormatSetting.Formatting when = settings.get(FormatSetting.FORMAT_ON_OPEN);
        if (when == FormatSetting.Formatting.NEVER
                || !settings.lists(FormatSetting.XML_EXTENSIONS, document.name())
                || !document.isTidiable()) {
            return;
        }
        boolean formatted = document.text()
                .string(0, Math.min(document.text().length(), SAMPLE))
                .lines()
                .anyMatch(line -> line.matches("\\s+<.*"));
        boolean wanted = !formatted || when == FormatSetting.Formatting.ALL || when == FormatSetting.Formatting.ASK;
        boolean asks = when == FormatSetting.Formatting.ASK || when == FormatSetting.Formatting.ASK_UNFORMATTED;
        if (wanted && (!asks || agrees(session, document))) {
            session.run("format-xml");
            session.dialogue().remark(MESSAGES.get("format.done", document.name()));
            document.set(MarkupCommands.FORMATTED, !formatted);
        }
    }

    private static boolean agrees(Session session, Document document) {
        return session.dialogue()
                        .choose(
                                MESSAGES.get("format.question", document.name()),
                                MESSAGES.get("answer.format"),
                                MESSAGES.get("answer.leave"),
                                MESSAGES.get("answer.cancel"))
                == 0;
    }

    static void flatten(Session session, Document document) {
        if (document.is(MarkupCommands.FORMATTED)
                && session.settingsOf(document).get(FormatSetting.FLATTEN_ON_SAVE)) {
            session.view()
                    .selectQuietly(
                            Selection.caret(session.view().selection().primary().head()));
            session.run("flatten-xml");
        }
    }
}

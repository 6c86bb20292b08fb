package stet.language.highlight;

import java.util.List;
import java.util.regex.MatchResult;
import stet.commands.explorer.LaunchCommands;
import stet.core.command.Session;
import stet.core.lists.UserList;
import stet.core.render.Decoration;
import stet.core.settings.CodeSetting;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.language.definition.Language;
import stet.language.lexer.DecodedRange;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** The tints of chosen words, of a project's own keywords, and of links. One is made for each frame. */
public final class Highlights {
    static final List<ColorRole> COLORS =
            List.of(ColorRole.HIGHLIGHT1, ColorRole.HIGHLIGHT2, ColorRole.HIGHLIGHT3, ColorRole.HIGHLIGHT4);

    private final List<StateStore.Entry> phrases;
    private final List<String> keywords;
    private final boolean links;

    public Highlights(Session session, Settings settings, Language language) {
        phrases = settings.get(CodeSetting.HIGHLIGHTS) ? userList(session).entries() : List.of();
        keywords = settings.get(HighlightSetting.KEYWORDS).isBlank()
                ? List.of()
                : List.of(settings.get(HighlightSetting.KEYWORDS).strip().split("\\s+", -1));
        links = settings.get(HighlightSetting.LINKS) != HighlightSetting.Links.OFF && language.isPlain();
    }

    static UserList userList(Session session) {
        return UserList.of(session, "highlights", "highlight");
    }

    public void add(Text text, Range inSight, List<Decoration> out) {
        if (phrases.isEmpty() && keywords.isEmpty() && !links) {
            return;
        }
        TextCursor cursor = new TextCursor(text);
        // A word may start before what is in sight, or end after it.
        DecodedRange passage = new DecodedRange(
                text,
                cursor.boundary(cursor.pastLastLineEnd(Math.max(0, inSight.from() - 200), inSight.from())),
                cursor.boundary(cursor.nextLineEnd(inSight.to(), Math.min(text.length(), inSight.to() + 200))));
        String line = passage.string();
        linksIn(links ? line : "").forEach(link -> out.add(new Decoration(passage.range(link), ColorRole.LINK)));
        keywords.forEach(word -> mark(passage, word, true, ColorRole.KEYWORD, out));
        phrases.forEach(entry -> mark(
                passage,
                entry.text("name"),
                false,
                COLORS.get(Math.floorMod(entry.number("color") - 1, COLORS.size())),
                out));
    }

    public static List<MatchResult> linksIn(String line) {
        return line.contains("://") || line.contains("@") || line.contains("www.")
                ? java.util.regex.Pattern.compile("(?:" + LaunchCommands.LINK + ")(?<![.,;:!?)>\\]\"'])")
                        .matcher(line)
                        .results()
                        .toList()
                : List.of();
    }

    private static void mark(
            DecodedRange passage, String sought, boolean wholeWord, ColorRole tint, List<Decoration> out) {
        String line = passage.string();
        for (int at = sought.isEmpty() ? -1 : line.indexOf(sought);
                at >= 0;
                at = line.indexOf(sought, at + sought.length())) {
            int end = at + sought.length();
            boolean touched = (at > 0 && Character.isUnicodeIdentifierPart(line.charAt(at - 1)))
                    || (end < line.length() && Character.isUnicodeIdentifierPart(line.charAt(end)));
            if (!wholeWord || !touched) {
                out.add(new Decoration(new Range(passage.offset(at), passage.offset(end)), tint));
            }
        }
    }
}

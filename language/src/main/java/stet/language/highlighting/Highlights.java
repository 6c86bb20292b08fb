package stet.language.highlighting;

import java.util.List;
import java.util.regex.MatchResult;
import stet.editor.browsing.Launching;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.frame.Tinted;
import stet.editor.settings.CodeSetting;
import stet.editor.settings.Memory;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;
import stet.language.kinds.Language;
import stet.language.lexing.Passage;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** The tints of chosen words, of a project's own keywords, and of links. One is made for each frame. */
public final class Highlights {
    static final List<Tint> COLORS = List.of(Tint.HIGHLIGHT1, Tint.HIGHLIGHT2, Tint.HIGHLIGHT3, Tint.HIGHLIGHT4);

    private final List<Memory.Entry> phrases;
    private final List<String> keywords;
    private final boolean links;

    public Highlights(Session session, Settings settings, Language language) {
        phrases = settings.get(CodeSetting.HIGHLIGHTS) ? shelf(session).entries() : List.of();
        keywords = settings.get(CodeSetting.KEYWORDS).isBlank()
                ? List.of()
                : List.of(settings.get(CodeSetting.KEYWORDS).strip().split("\\s+", -1));
        links = settings.get(CodeSetting.LINKS) != CodeSetting.Links.OFF && language.isPlain();
    }

    static Shelf shelf(Session session) {
        return Shelf.of(session, "highlights", "highlight");
    }

    public void add(Text text, Range inSight, List<Tinted> out) {
        if (phrases.isEmpty() && keywords.isEmpty() && !links) {
            return;
        }
        TextCursor cursor = new TextCursor(text);
        // A word may start before what is in sight, or end after it.
        Passage passage = new Passage(
                text,
                cursor.boundary(cursor.pastLastLineEnd(Math.max(0, inSight.from() - 200), inSight.from())),
                cursor.boundary(cursor.nextLineEnd(inSight.to(), Math.min(text.length(), inSight.to() + 200))));
        String line = passage.string();
        linksIn(links ? line : "").forEach(link -> out.add(new Tinted(passage.range(link), Tint.LINK)));
        keywords.forEach(word -> mark(passage, word, true, Tint.KEYWORD, out));
        phrases.forEach(entry -> mark(
                passage,
                entry.text("name"),
                false,
                COLORS.get(Math.floorMod(entry.number("color") - 1, COLORS.size())),
                out));
    }

    public static List<MatchResult> linksIn(String line) {
        return line.contains("://") || line.contains("@") || line.contains("www.")
                ? java.util.regex.Pattern.compile("(?:" + Launching.LINK + ")(?<![.,;:!?)>\\]\"'])")
                        .matcher(line)
                        .results()
                        .toList()
                : List.of();
    }

    private static void mark(Passage passage, String sought, boolean wholeWord, Tint tint, List<Tinted> out) {
        String line = passage.string();
        for (int at = sought.isEmpty() ? -1 : line.indexOf(sought);
                at >= 0;
                at = line.indexOf(sought, at + sought.length())) {
            int end = at + sought.length();
            boolean touched = (at > 0 && Character.isUnicodeIdentifierPart(line.charAt(at - 1)))
                    || (end < line.length() && Character.isUnicodeIdentifierPart(line.charAt(end)));
            if (!wholeWord || !touched) {
                out.add(new Tinted(new Range(passage.offset(at), passage.offset(end)), tint));
            }
        }
    }
}

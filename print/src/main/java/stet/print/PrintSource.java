package stet.print;

import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import stet.commands.clipboard.CopyCommands;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.language.lexer.LexerCache;
import stet.language.lexer.TokenLine;
import stet.text.bytes.LineEnds;
import stet.text.encoding.Carrier;
import stet.text.encoding.HexDump;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.ReadBudget;

/**
 * One text to be printed. It holds no editor state, so any thread may use it.
 *
 * @param firstLine the number of the range's first line
 */
record PrintSource(
        String name,
        String path,
        Instant written,
        Text text,
        Range range,
        long firstLine,
        Language language,
        Settings settings) {
    /** Of a selection that is no rectangle, the text around it stays, since that decides its colours. */
    static PrintSource of(Session session, Document document, boolean selection, boolean wholeLines) {
        Selection selected = session.view().selection();
        boolean apart = selection
                && !wholeLines
                && (selected.isBlock() || selected.ranges().size() > 1);
        Text text = apart ? CopyCommands.selected(session).text() : document.text();
        Range range = !selection || apart
                ? new Range(0, text.length())
                : wholeLines ? session.geometry().lines(selected.primary()) : selected.primary();
        if (Carrier.of(document.format()).carries()) {
            Text plain = TextTransfer.plain(session, document, text.slice(range.from(), range.to()));
            text = text.apply(Change.of(range.from(), range.to(), plain));
            range = new Range(range.from(), range.from() + plain.length());
        }
        FileStamp stamp = document.origin().stamp();
        Language language = Languages.of(session).of(document);
        if (document.holdsBytes()) {
            text = session.setup()
                    .storage()
                    .hold(
                            new HexDump(text.slice(range.from(), range.to())),
                            session.dialogue().progress());
            range = new Range(0, text.length());
            language = Languages.of(session).named("plain");
        }
        return new PrintSource(
                document.name(),
                document.path()
                        .map(path -> Address.shown(path.toAbsolutePath().normalize()))
                        .orElse(document.name()),
                stamp == null ? Instant.now() : stamp.modified(),
                text,
                range,
                selection && !document.holdsBytes()
                        ? 1
                                + document.text()
                                        .lineOf(
                                                selected.primary().from(),
                                                ReadBudget.unlimited(
                                                        session.dialogue().progress()))
                        : 1,
                language,
                session.settingsOf(document));
    }

    PrintSource numberedFrom(long number) {
        return new PrintSource(name, path, written, text, range, number, language, settings);
    }

    ColorScheme.Paint paint(ColorRole ink) {
        return settings.get(PrintSetting.INKS) == PrintSetting.Inks.COLOR
                ? new ColorScheme(DisplaySetting.Theme.LIGHT, settings.get(PrintSetting.COLORS)).paint(ink)
                : grey(ink);
    }

    private ColorScheme.Paint grey(ColorRole ink) {
        ColorScheme.Paint chosen = settings.get(PrintSetting.INKS) == PrintSetting.Inks.MONO
                ? settings.get(PrintSetting.GREYS).get(ink)
                : null;
        return chosen == null
                ? new ColorScheme.Paint(0, false, false, false)
                : new ColorScheme.Paint(
                        0x010101
                                * ((3 * (chosen.rgb() >> 16) + 6 * ((chosen.rgb() >> 8) & 0xFF) + (chosen.rgb() & 0xFF))
                                        / 10),
                        chosen.bold(),
                        chosen.italic(),
                        chosen.underlined());
    }

    /** Gives the ink at each offset, quickly if they are asked for in order. For one thread. */
    LongFunction<ColorRole> inks() {
        if (language.isPlain() || settings.get(PrintSetting.INKS) == PrintSetting.Inks.PLAIN) {
            return offset -> ColorRole.TEXT;
        }
        LexerCache lexing = new LexerCache(language, text);
        return new LongFunction<>() {
            private TokenLine line = lexing.around(range.from());
            private int token;
            private long last;

            @Override
            public ColorRole apply(long offset) {
                if (offset < last || offset > line.end()) {
                    // Past what is lexed of a very long line, asking again for each character would be slow.
                    line = offset > line.end()
                                    && offset > last
                                    && offset < last + 8
                                    && !LineEnds.isLineEnd(lexing.cursor().byteAt(offset - 1))
                            ? new TokenLine(offset, offset, List.of(), 0, true)
                            : lexing.around(offset);
                    token = 0;
                }
                last = offset;
                while (token < line.tokens().size() && line.tokens().get(token).to() <= offset) {
                    token++;
                }
                return token < line.tokens().size() && line.tokens().get(token).from() <= offset
                        ? line.tokens().get(token).ink()
                        : ColorRole.TEXT;
            }
        };
    }
}

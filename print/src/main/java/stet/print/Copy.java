package stet.print;

import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import stet.editor.clipping.Clipping;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Address;
import stet.editor.settings.LookSetting;
import stet.editor.settings.PrintSetting;
import stet.editor.settings.Scheme;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;
import stet.language.kinds.Language;
import stet.language.kinds.Languages;
import stet.language.lexing.Lexing;
import stet.language.lexing.Line;
import stet.text.bytes.LineEnds;
import stet.text.encoding.Carrier;
import stet.text.encoding.HexDump;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.Stamp;
import stet.text.work.Effort;

/**
 * One text to be printed. It holds no editor state, so any thread may use it.
 *
 * @param firstLine the number of the range's first line
 */
record Copy(
        String name,
        String path,
        Instant written,
        Text text,
        Range range,
        long firstLine,
        Language language,
        Settings settings) {
    /** Of a selection that is no rectangle, the text around it stays, since that decides its colours. */
    static Copy of(Session session, Document document, boolean selection, boolean wholeLines) {
        Selection selected = session.view().selection();
        boolean apart = selection
                && !wholeLines
                && (selected.isBlock() || selected.ranges().size() > 1);
        Text text = apart ? Clipping.selected(session).text() : document.text();
        Range range = !selection || apart
                ? new Range(0, text.length())
                : wholeLines ? session.geometry().lines(selected.primary()) : selected.primary();
        if (Carrier.of(document.format()).carries()) {
            Text plain = Handover.plain(session, document, text.slice(range.from(), range.to()));
            text = text.apply(Change.of(range.from(), range.to(), plain));
            range = new Range(range.from(), range.from() + plain.length());
        }
        Stamp stamp = document.origin().stamp();
        Language language = Languages.of(session).of(document);
        if (document.isHex()) {
            text = session.setup()
                    .storage()
                    .hold(
                            new HexDump(text.slice(range.from(), range.to())),
                            session.dialogue().progress());
            range = new Range(0, text.length());
            language = Languages.of(session).named("plain");
        }
        return new Copy(
                document.name(),
                document.path()
                        .map(path -> Address.shown(path.toAbsolutePath().normalize()))
                        .orElse(document.name()),
                stamp == null ? Instant.now() : stamp.modified(),
                text,
                range,
                selection && !document.isHex()
                        ? 1
                                + document.text()
                                        .lineOf(
                                                selected.primary().from(),
                                                Effort.unlimited(
                                                        session.dialogue().progress()))
                        : 1,
                language,
                session.settingsOf(document));
    }

    Copy numberedFrom(long number) {
        return new Copy(name, path, written, text, range, number, language, settings);
    }

    Scheme.Paint paint(Tint ink) {
        return settings.get(PrintSetting.INKS) == PrintSetting.Inks.COLOR
                ? new Scheme(LookSetting.Theme.LIGHT, settings.get(PrintSetting.COLORS)).paint(ink)
                : grey(ink);
    }

    private Scheme.Paint grey(Tint ink) {
        Scheme.Paint chosen = settings.get(PrintSetting.INKS) == PrintSetting.Inks.MONO
                ? settings.get(PrintSetting.GREYS).get(ink)
                : null;
        return chosen == null
                ? new Scheme.Paint(0, false, false, false)
                : new Scheme.Paint(
                        0x010101
                                * ((3 * (chosen.rgb() >> 16) + 6 * ((chosen.rgb() >> 8) & 0xFF) + (chosen.rgb() & 0xFF))
                                        / 10),
                        chosen.bold(),
                        chosen.italic(),
                        chosen.underlined());
    }

    /** Gives the ink at each offset, quickly if they are asked for in order. For one thread. */
    LongFunction<Tint> inks() {
        if (language.isPlain() || settings.get(PrintSetting.INKS) == PrintSetting.Inks.PLAIN) {
            return offset -> Tint.TEXT;
        }
        Lexing lexing = new Lexing(language, text);
        return new LongFunction<>() {
            private Line line = lexing.around(range.from());
            private int token;
            private long last;

            @Override
            public Tint apply(long offset) {
                if (offset < last || offset > line.end()) {
                    // Past what is lexed of a very long line, asking again for each character would be slow.
                    line = offset > line.end()
                                    && offset > last
                                    && offset < last + 8
                                    && !LineEnds.isLineEnd(lexing.cursor().byteAt(offset - 1))
                            ? new Line(offset, offset, List.of(), 0, true)
                            : lexing.around(offset);
                    token = 0;
                }
                last = offset;
                while (token < line.tokens().size() && line.tokens().get(token).to() <= offset) {
                    token++;
                }
                return token < line.tokens().size() && line.tokens().get(token).from() <= offset
                        ? line.tokens().get(token).ink()
                        : Tint.TEXT;
            }
        };
    }
}

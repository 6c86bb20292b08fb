package stet.core.command;

import static stet.core.Strings.MESSAGES;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.document.Provenance;
import stet.core.prompt.Dialogue;
import stet.core.workspace.Clip;
import stet.text.bytes.Utf8;
import stet.text.encoding.Carrier;
import stet.text.encoding.Transcoder;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * The one way for text to go from a document to another, or to the outside. It converts carried bytes, and makes a
 * document confidential when confidential text enters it.
 *
 * <p>A text travels with its {@link Provenance}. A string, such as a macro's variable or the text to find, cannot. So
 * when a string is {@linkplain #taken taken} from a document, the session notes which carrier each of its carried bytes
 * had, and that is how they are read when a string next {@linkplain #entering enters} one.
 */
public final class TextTransfer {
    /**
     * The high surrogate that all of U+10FF00 to U+10FFFF share. Those code points stand for bytes that could not be
     * decoded.
     */
    private static final char HIGH_SURROGATE = Character.highSurrogate(Utf8.carrying((byte) 0));

    /** A shorter text is converted on the editor's thread, since there may be one for each of a million carets. */
    private static final int LONGEST_UNANNOUNCED = 1 << 20;

    private final @Nullable Carrier[] lastCarriers = new Carrier[256];

    /** Identifies the last macro playback that read confidential text. Each playback has a dialogue of its own. */
    private @Nullable Dialogue trusted;

    private TextTransfer() {}

    private static TextTransfer of(Session session) {
        return session.part(TextTransfer.class, unused -> new TextTransfer());
    }

    /** Converts a text's carried bytes for the document that it is about to enter. */
    public static Text into(Session session, Document target, Text text, Provenance from) {
        Text converted = converted(session, text, from.carrier(), Carrier.of(target.format()));
        if (from.confidential()) {
            confide(session, target);
        }
        return converted;
    }

    /** A text of a document, as plain UTF-8. */
    public static Text plain(Session session, Document source, Text text) {
        return converted(session, text, Carrier.of(source.format()), Carrier.NONE);
    }

    public static Text converted(Session session, Text text, Carrier from, Carrier to) {
        if (from.isLike(to)) {
            return text;
        }
        Transcoder transcoder = new Transcoder(from, to);
        Function<Progress, Text> work =
                progress -> transcoder.convert(text, session.setup().storage(), progress);
        Text converted = text.length() <= LONGEST_UNANNOUNCED
                ? work.apply(session.dialogue().progress())
                : session.dialogue().work(MESSAGES.get("convert.working"), work);
        if (transcoder.hasLost()) {
            session.dialogue().warn(MESSAGES.get("encoding.replaced", from.name()));
        }
        return converted;
    }

    /** A document with no file, for plain text that was made from other documents. */
    public static Document documentOf(String name, Text plain, boolean confidential) {
        Document document = new Document(name, null, Origin.of(plain));
        document.set(Document.Flag.CONFIDENTIAL, confidential);
        return document;
    }

    /**
     * Marks a document as confidential because confidential text is entering it, and tells the user what follows from
     * that.
     */
    public static void confide(Session session, Document target) {
        if (!target.isConfidential()) {
            target.whole().set(Document.Flag.CONFIDENTIAL, true);
            if (session.dialogue().isInteractive()) {
                session.dialogue()
                        .warn(MESSAGES.get("secret.spread", target.whole().name()));
            }
        }
    }

    /** Notes where a string has been read from, and returns it. */
    public static String taken(Session session, Document source, String string) {
        return source.isConfidential() || string.indexOf(HIGH_SURROGATE) >= 0
                ? taken(session, Provenance.of(source), string)
                : string;
    }

    public static String taken(Session session, Provenance from, String string) {
        TextTransfer state = of(session);
        if (from.confidential() && session.isPlaying()) {
            state.trusted = session.dialogue();
        }
        if (string.indexOf(HIGH_SURROGATE) >= 0) {
            string.codePoints()
                    .filter(Utf8::isCarried)
                    .forEach(code -> state.lastCarriers[code & 0xFF] = from.carrier());
        }
        return string;
    }

    /** The start of a clip, for a search or a replacement, which may put it in the active document. */
    static String quoted(Session session, Clip clip, int bytes) {
        if (clip.provenance().confidential()) {
            confide(session, session.document());
        }
        return taken(
                session,
                clip.provenance(),
                clip.text().string(0, Math.min(clip.text().length(), bytes)));
    }

    /**
     * Converts a string's carried bytes for the active document. A U+10FFxx that was never {@linkplain #taken taken}
     * from a document is a real character.
     */
    public static String entering(Session session, String string) {
        return entering(session, session.document(), string, Carrier.NONE);
    }

    /**
     * Like {@link #entering}, for a macro's string. There a U+10FFxx of unknown source most likely came from the target
     * document, so it is kept as it is.
     */
    public static String returning(Session session, Document target, String string) {
        return entering(session, target, string, null);
    }

    private static String entering(Session session, Document target, String string, @Nullable Carrier unknown) {
        if (!string.isEmpty() && holdsSecrets(session)) {
            confide(session, target);
        }
        if (string.indexOf(HIGH_SURROGATE) < 0) {
            return string;
        }
        Carrier to = Carrier.of(target.format());
        return of(session).converted(string, unknown == null ? to : unknown, to);
    }

    /** Converts a search string's carried bytes so that they match those of the active document. */
    public static String sought(Session session, String string) {
        return string.indexOf(HIGH_SURROGATE) < 0
                ? string
                : of(session)
                        .converted(
                                string,
                                Carrier.NONE,
                                Carrier.of(session.document().format()));
    }

    /** A string as plain UTF-8. */
    public static String leaving(Session session, String string) {
        return string.indexOf(HIGH_SURROGATE) < 0 ? string : of(session).converted(string, Carrier.NONE, Carrier.NONE);
    }

    /** Whether the running macro has read confidential text, which any of its strings may then hold. */
    public static boolean holdsSecrets(Session session) {
        return session.isPlaying() && of(session).trusted == session.dialogue();
    }

    private String converted(String string, Carrier unknown, Carrier to) {
        return Pattern.compile("[\\x{10FF00}-\\x{10FFFF}]+").matcher(string).replaceAll(run -> {
            Carrier from = lastCarriers[run.group().codePointAt(0) & 0xFF];
            return Matcher.quoteReplacement(new Transcoder(from == null ? unknown : from, to).convert(run.group()));
        });
    }
}

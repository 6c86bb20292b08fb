package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.stream.Stream;
import stet.commands.encryption.EncryptionCommands;
import stet.commands.encryption.Keys;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.EditSetting;

/** A buffer's modes. VIEW, OVER and CRYPT are states that Stet's documents have anyway. */
public enum Mode {
    WRAP(1, 'W'),
    CMODE(2, 'C'),
    SPELL(4, 'S'),
    EXACT(8, 'E'),
    VIEW(16, 'V'),
    OVER(32, 'O'),
    MAGIC(64, 'M'),
    CRYPT(128, 'Y'),
    ASAVE(256, 'A'),
    REP(512, 'R');

    private final int bit;
    private final char letter;

    Mode(int bit, char letter) {
        this.bit = bit;
        this.letter = letter;
    }

    public int bit() {
        return bit;
    }

    public char letter() {
        return letter;
    }

    public boolean isOn(Emacs emacs) {
        return isOn(emacs, emacs.session.document());
    }

    public boolean isOn(Emacs emacs, Document document) {
        return switch (this) {
            case VIEW -> document.whole().is(Document.Flag.READ_ONLY);
            case OVER -> emacs.session.settingsOf(document).get(EditSetting.OVERWRITE);
            case CRYPT -> document.whole().secret().isPresent();
            default -> (emacs.bufferOf(document).modes() & bit) != 0;
        };
    }

    public static int bitsOf(Emacs emacs, Document document) {
        return Stream.of(values())
                .filter(mode -> mode.isOn(emacs, document))
                .mapToInt(Mode::bit)
                .sum();
    }

    public void set(Emacs emacs, boolean on) {
        Session session = emacs.settled();
        if (on == isOn(emacs)) {
            return;
        }
        if (this == VIEW) {
            emacs.within(session.document().whole(), () -> session.run("toggle-read-only"));
        } else if (this == OVER) {
            session.setOverwriting(on);
        } else if (this == CRYPT) {
            // The key is asked for now, so that no route to saving can write plain text.
            if (on) {
                EncryptionCommands.encrypt(
                        session,
                        emacs.isInteractive()
                                ? emacs.line.readNewKey(MESSAGES.get("secret.key"))
                                : Keys.fromEnvironment(session.document().name()));
            } else {
                session.run("decrypt");
            }
        } else {
            emacs.buffer().setModes(emacs.buffer().modes() ^ bit);
        }
    }
}

package stet.text.prose;

/** The ways of changing the case of letters. {@link CaseConverter} carries them out. */
public enum LetterCase {
    UPPER,
    LOWER,
    INVERTED,
    WORDS,
    SENTENCES,
    TITLE,
    FIRST;

    /** Whether a line's result depends on the lines before it. */
    public boolean runsOn() {
        return this == SENTENCES || this == FIRST;
    }
}

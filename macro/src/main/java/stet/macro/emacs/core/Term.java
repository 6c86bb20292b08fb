package stet.macro.emacs.core;

/** A checked argument of a statement. Every value is a string. */
public interface Term {
    String value(Emacs emacs);

    /** The variable that it names, for those commands that take one. */
    default String name(Emacs emacs) {
        return value(emacs);
    }
}

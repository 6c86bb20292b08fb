package stet.core.param;

import java.util.Set;
import stet.core.settings.Setting;

/**
 * Who may change a setting, besides the user. A setting that is not cleared here is for the user alone, so a new one starts
 * out safe.
 */
public enum Clearance {
    /** It changes only what is shown. */
    LOOK,
    /** It changes what the user's own keys and commands do to a text, where they can see it and undo it. */
    EDITING,
    /** It might run a program, write or rewrite a file, or cost the user work. */
    TRUSTED;

    /** Their switches, numbers and choices are cleared. Free text could name a program or a file, so it is cleared by name. */
    private static final Set<String> LOOK_PAGES = Set.of("display", "caret", "toolbar", "accessories");

    private static final Set<String> EDITING_PAGES = Set.of("moving");
    private static final Set<Param.Kind> CLOSED_KINDS = Set.of(Param.Kind.FLAG, Param.Kind.NUMBER, Param.Kind.CHOICE);

    private static final Set<String> LOOK_NAMES = names("""
            colors font-family ui-language menu-letters menu-icons tab-order switch-order click-unskips tab-name-length
            short-paths title-path scroll-together beep-on-error tip-at-start
            file-filters file-order file-order-reversed panel-details panel-preview panel-closes
            syntax-colors keywords highlights links match-brackets indent-guides fold-marks symbol-paths color-tips
            spell spell-in spell-doubles dictionary
            find-takes-word show-match-at keep-highlights alert-no-match alert-wrapped sort-search-history
            paper landscape header-rule header-gap header-file-time print-font-size print-font-style print-screen-font
            print-syntax print-colors print-greys print-numbers print-wrap print-blanks print-spacing print-line-gap
            print-column-gap
            """);

    private static final Set<String> EDITING_NAMES = names("""
            text-width tab-width insert-spaces tab-stops tab-character tab-aligns auto-indent indent-past-blanks
            typing-wrap overwrite overwrite-blanks overwrite-tab-moves overwrite-enter-moves typing-replaces-selection
            copy-line copy-deselects paste-moves-caret word-characters
            language word-pairs smart-indent auto-close close-tags complete-popup complete-after complete-when-few
            complete-shortest complete-rows complete-most complete-any-case complete-one-case complete-compounds
            complete-digits complete-above
            search-syntax separator quote decimal table table-header justification quote-prefix quote-once keep-capitals
            """);

    private static Set<String> names(String listed) {
        return Set.of(listed.strip().split("\\s+", -1));
    }

    public static Clearance of(Param<?> setting) {
        if (EDITING_NAMES.contains(setting.name())) {
            return EDITING;
        }
        if (LOOK_NAMES.contains(setting.name())) {
            return LOOK;
        }
        String page = CLOSED_KINDS.contains(setting.kind()) ? Setting.pageOf(setting) : "";
        return LOOK_PAGES.contains(page) ? LOOK : EDITING_PAGES.contains(page) ? EDITING : TRUSTED;
    }
}

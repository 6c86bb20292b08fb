package stet.language.highlight;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What is coloured in the text. */
public final class HighlightSetting {
    public enum Links {
        OFF,
        SHOWN,
        CLICKABLE
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> SYNTAX_COLORS =
            GROUP.add(SettingsPage.CODE, Param.flag("syntax-colors", true), Clearance.LOOK);
    public static final Param<String> KEYWORDS =
            GROUP.add(SettingsPage.CODE, Param.text("keywords").orElse(""), Clearance.LOOK);
    public static final Param<Links> LINKS =
            GROUP.add(SettingsPage.CODE, Param.choice("links", Links.SHOWN), Clearance.LOOK);
    public static final Param<Boolean> MATCH_BRACKETS =
            GROUP.add(SettingsPage.CODE, Param.flag("match-brackets", true), Clearance.LOOK);
    public static final Param<Boolean> COLOR_TIPS =
            GROUP.add(SettingsPage.CODE, Param.flag("color-tips", true), Clearance.LOOK);

    private HighlightSetting() {}
}

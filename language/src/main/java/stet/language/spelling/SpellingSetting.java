package stet.language.spelling;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What is checked for spelling, and by which dictionaries. */
public final class SpellingSetting {
    public enum Checked {
        AUTO,
        NOTHING,
        COMMENTS,
        STRINGS,
        COMMENTS_AND_STRINGS,
        TEXT,
        ALL
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> SPELL = GROUP.add(SettingsPage.CODE, Param.flag("spell", false), Clearance.LOOK);
    public static final Param<String> DICTIONARY =
            GROUP.add(SettingsPage.CODE, Param.text("dictionary").orElse("en"), Clearance.LOOK);
    public static final Param<Checked> SPELL_IN =
            GROUP.add(SettingsPage.CODE, Param.choice("spell-in", Checked.AUTO), Clearance.LOOK);
    public static final Param<String> SPELL_SKIPS = GROUP.add(
            SettingsPage.CODE, Param.text("spell-skips").orElse("capitals mixed-case links"), Clearance.TRUSTED);
    public static final Param<Boolean> SPELL_DOUBLES =
            GROUP.add(SettingsPage.CODE, Param.flag("spell-doubles", true), Clearance.LOOK);

    private SpellingSetting() {}
}

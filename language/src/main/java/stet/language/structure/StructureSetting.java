package stet.language.structure;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What typing does with brackets, tags and indentation. */
public final class StructureSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> WORD_PAIRS =
            GROUP.add(SettingsPage.CODE, Param.text("word-pairs").orElse(""), Clearance.EDITING);
    public static final Param<Boolean> SMART_INDENT =
            GROUP.add(SettingsPage.CODE, Param.flag("smart-indent", true), Clearance.EDITING);
    public static final Param<Boolean> AUTO_CLOSE =
            GROUP.add(SettingsPage.CODE, Param.flag("auto-close", true), Clearance.EDITING);
    public static final Param<String> AUTO_CLOSE_CHARACTERS =
            GROUP.add(SettingsPage.CODE, Param.text("auto-close-characters").orElse("([{\""), Clearance.TRUSTED);
    public static final Param<Boolean> CLOSE_TAGS =
            GROUP.add(SettingsPage.CODE, Param.flag("close-tags", true), Clearance.EDITING);

    private StructureSetting() {}
}

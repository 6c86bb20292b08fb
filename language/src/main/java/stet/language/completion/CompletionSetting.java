package stet.language.completion;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** When words are offered, and which. */
public final class CompletionSetting {
    public enum Popups {
        CODE,
        ALL,
        OFF
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Popups> COMPLETE_POPUP =
            GROUP.add(SettingsPage.CODE, Param.choice("complete-popup", Popups.CODE), Clearance.EDITING);
    public static final Param<String> COMPLETE_FROM = GROUP.add(
            SettingsPage.CODE,
            Param.text("complete-from").orElse("templates document others keywords symbols dictionary"),
            Clearance.TRUSTED);
    public static final Param<Long> COMPLETE_AFTER =
            GROUP.add(SettingsPage.CODE, Param.number("complete-after", 1, 20).orElse("3"), Clearance.EDITING);
    public static final Param<Long> COMPLETE_WHEN_FEW = GROUP.add(
            SettingsPage.CODE, Param.number("complete-when-few", 0, 1000).orElse("0"), Clearance.EDITING);
    public static final Param<Long> COMPLETE_SHORTEST = GROUP.add(
            SettingsPage.CODE, Param.number("complete-shortest", 2, 40).orElse("4"), Clearance.EDITING);
    public static final Param<Long> COMPLETE_MOST =
            GROUP.add(SettingsPage.CODE, Param.number("complete-most", 1, 1000).orElse("100"), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_ANY_CASE =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-any-case", true), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_ONE_CASE =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-one-case", false), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_COMPOUNDS =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-compounds", false), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_LEARNS =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-learns", false), Clearance.TRUSTED);

    private CompletionSetting() {}
}

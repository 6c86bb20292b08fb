package stet.commands.layout;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** The order and labels of tabs, and how panes scroll. */
public final class TabSetting {
    public enum TabOrder {
        MANUAL,
        NAME,
        EXTENSION,
        USE
    }

    public enum SwitchOrder {
        TABS,
        RECENT
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<TabOrder> TAB_ORDER =
            GROUP.add(SettingsPage.GENERAL, Param.choice("tab-order", TabOrder.MANUAL), Clearance.LOOK);
    public static final Param<SwitchOrder> SWITCH_ORDER =
            GROUP.add(SettingsPage.GENERAL, Param.choice("switch-order", SwitchOrder.TABS), Clearance.LOOK);
    public static final Param<Boolean> CLICK_UNSKIPS =
            GROUP.add(SettingsPage.GENERAL, Param.flag("click-unskips", false), Clearance.LOOK);
    public static final Param<Long> TAB_NAME_LENGTH = GROUP.add(
            SettingsPage.GENERAL, Param.number("tab-name-length", 10, 255).orElse("40"), Clearance.LOOK);
    public static final Param<Boolean> SCROLL_TOGETHER =
            GROUP.add(SettingsPage.GENERAL, Param.flag("scroll-together", false), Clearance.LOOK);

    private TabSetting() {}
}

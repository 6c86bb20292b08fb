package stet.commands.accessories;

import java.time.DayOfWeek;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** The settings of the calculator, the calendar and the lists to pick from. */
public final class AccessorySetting {
    public enum Angle {
        RADIANS,
        DEGREES,
        GRADS
    }

    private static final SettingsPage PAGE = new SettingsPage("accessories", 120);
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Angle> ANGLES = GROUP.add(PAGE, Param.choice("angles", Angle.RADIANS), Clearance.LOOK);
    public static final Param<Long> CALCULATOR_DIGITS =
            GROUP.add(PAGE, Param.number("calculator-digits", 1, 100).orElse("15"), Clearance.LOOK);
    public static final Param<DayOfWeek> FIRST_WEEKDAY =
            GROUP.add(PAGE, Param.choice("first-weekday", DayOfWeek.MONDAY), Clearance.LOOK);
    public static final Param<Boolean> LIST_LINE_END =
            GROUP.add(PAGE, Param.flag("list-line-end", false), Clearance.LOOK);

    private AccessorySetting() {}
}

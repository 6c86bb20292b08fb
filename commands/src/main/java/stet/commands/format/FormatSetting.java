package stet.commands.format;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What the commands for paragraphs, case and XML do unless they are told otherwise. */
public final class FormatSetting {
    public enum Formatting {
        NEVER,
        UNFORMATTED,
        ALL,
        ASK_UNFORMATTED,
        ASK
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> BREAK_AFTER =
            GROUP.add(SettingsPage.TOOLS, Param.text("break-after").orElse(""), Clearance.TRUSTED);
    public static final Param<String> QUOTE_PREFIX =
            GROUP.add(SettingsPage.TOOLS, Param.text("quote-prefix").orElse("> "), Clearance.EDITING);
    public static final Param<Boolean> QUOTE_ONCE =
            GROUP.add(SettingsPage.TOOLS, Param.flag("quote-once", false), Clearance.EDITING);
    public static final Param<Boolean> KEEP_CAPITALS =
            GROUP.add(SettingsPage.TOOLS, Param.flag("keep-capitals", false), Clearance.EDITING);
    public static final Param<Formatting> FORMAT_ON_OPEN =
            GROUP.add(SettingsPage.TOOLS, Param.choice("format-on-open", Formatting.NEVER), Clearance.TRUSTED);
    public static final Param<String> XML_EXTENSIONS = GROUP.add(
            SettingsPage.TOOLS, Param.text("xml-extensions").orElse("xml xhtml svg xsl xsd"), Clearance.TRUSTED);
    public static final Param<Boolean> FLATTEN_ON_SAVE =
            GROUP.add(SettingsPage.TOOLS, Param.flag("flatten-on-save", false), Clearance.TRUSTED);

    private FormatSetting() {}
}

package stet.commands.hex;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.EncodingNames;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.encoding.Encoding;

/** How bytes are shown. */
public final class HexSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> HEX_RULER =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("hex-ruler", false), Clearance.LOOK);

    public static final Param<String> HEX_CHARACTERS = GROUP.add(
            SettingsPage.DISPLAY,
            Param.of("hex-characters", Param.Kind.TEXT, HexSetting::characters).orElse("us-ascii"),
            Clearance.PERSONAL);

    private HexSetting() {}

    /** The character of each byte in a code page, or a dot. */
    private static String characters(String name) {
        Encoding encoding = EncodingNames.parse(name);
        StringBuilder table = new StringBuilder();
        for (int b = 0; b < 256; b++) {
            String one = new String(new byte[] {(byte) b}, encoding.charset());
            boolean shown = one.length() == 1
                    && one.charAt(0) != '\uFFFD'
                    && !Escapes.needsEscape(one.charAt(0))
                    && Columns.widthOf("x" + one) == 2;
            table.append(shown ? one : ".");
        }
        return table.toString();
    }
}

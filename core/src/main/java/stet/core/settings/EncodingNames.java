package stet.core.settings;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import stet.core.Strings;
import stet.core.param.NearestName;
import stet.core.param.Param;
import stet.text.encoding.Encoding;

/** Reads the names of encodings. */
public final class EncodingNames {
    /** Offered first in forms. Any other name or alias that the JDK knows may be typed. */
    private static final List<String> COMMON = List.of(
            ("utf-8 utf-16le utf-16be windows-1252 iso-8859-1 iso-8859-15 windows-1250 windows-1251 koi8-r windows-1253"
                            + " windows-1254 windows-1255 windows-1256 windows-31j euc-jp iso-2022-jp gb18030 big5 euc-kr ibm437"
                            + " ibm850 ibm866 ibm037 ibm1047 x-macroman utf-32le utf-32be us-ascii")
                    .split(" ", -1));

    private EncodingNames() {}

    public static Param<Encoding> param(String name) {
        return Param.suggesting(name, COMMON, EncodingNames::parse);
    }

    /** The common ones, and then all the rest. */
    public static List<String> all() {
        return Stream.concat(
                        COMMON.stream(),
                        Charset.availableCharsets().keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .distinct()
                .toList();
    }

    public static Encoding parse(String name) {
        return Encoding.named(name)
                .orElseThrow(() -> Strings.MESSAGES.failure("encoding.unknown", name, NearestName.hint(name, all())));
    }
}

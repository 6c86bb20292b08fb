package stet.editor.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.editor.Strings;
import stet.editor.param.Arguments;
import stet.editor.param.Nearest;
import stet.editor.param.Param;
import stet.text.encoding.Encoding;
import stet.text.encoding.Records;

/** Parameters that name an encoding or records. */
public final class EncodingParam {
    /** Offered first in forms. Any other name or alias that the JDK knows may be typed. */
    private static final List<String> COMMON = List.of(
            ("utf-8 utf-16le utf-16be windows-1252 iso-8859-1 iso-8859-15 windows-1250 windows-1251 koi8-r windows-1253"
                            + " windows-1254 windows-1255 windows-1256 windows-31j euc-jp iso-2022-jp gb18030 big5 euc-kr ibm437"
                            + " ibm850 ibm866 ibm037 ibm1047 x-macroman utf-32le utf-32be us-ascii")
                    .split(" ", -1));

    public static final Param<Encoding> ENCODING = named("encoding").optional();
    public static final Param<Long> RECORD_LENGTH =
            Param.number("record-length", 1, Records.LONGEST).optional();
    public static final Param<Long> RECORD_END =
            Param.number("record-end", 0, 255).optional();

    private EncodingParam() {}

    static Param<Encoding> named(String name) {
        return Param.suggesting(name, COMMON, EncodingParam::parse);
    }

    private static Encoding parse(String name) {
        return Encoding.named(name).orElseThrow(() -> {
            List<String> known = new ArrayList<>(COMMON);
            Charset.availableCharsets().keySet().forEach(other -> known.add(other.toLowerCase(Locale.ROOT)));
            return Strings.SAID.failure("encoding.unknown", name, Nearest.hint(name, known));
        });
    }

    /** The way of reading that these parameters ask for. */
    public static Reading readingOf(Arguments arguments, long sought) {
        Optional<Records> records = arguments
                .find(RECORD_LENGTH)
                .map(length -> new Records(length.intValue(), -1))
                .or(() -> arguments.find(RECORD_END).map(end -> new Records(0, end.intValue())));
        return new Reading(arguments.find(ENCODING).orElse(null), records.orElse(null), sought);
    }
}

package stet.editor.files;

import java.util.Optional;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.EncodingNames;
import stet.text.encoding.Encoding;
import stet.text.encoding.Records;

/** Parameters that name an encoding or records. */
public final class EncodingParam {

    public static final Param<Encoding> ENCODING =
            EncodingNames.param("encoding").optional();
    public static final Param<Long> RECORD_LENGTH =
            Param.number("record-length", 1, Records.LONGEST).optional();
    public static final Param<Long> RECORD_END =
            Param.number("record-end", 0, 255).optional();

    private EncodingParam() {}

    /** The way of reading that these parameters ask for. */
    public static Reading readingOf(Arguments arguments, long sought) {
        Optional<Records> records = arguments
                .find(RECORD_LENGTH)
                .map(length -> new Records(length.intValue(), -1))
                .or(() -> arguments.find(RECORD_END).map(end -> new Records(0, end.intValue())));
        return new Reading(arguments.find(ENCODING).orElse(null), records.orElse(null), sought);
    }
}

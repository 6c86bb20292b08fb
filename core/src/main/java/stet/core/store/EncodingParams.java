package stet.core.store;

import java.util.Optional;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EncodingNames;
import stet.text.encoding.Encoding;
import stet.text.encoding.FixedRecords;

/** Parameters that name an encoding or records. */
public final class EncodingParams {

    public static final Param<Encoding> ENCODING =
            EncodingNames.param("encoding").optional();
    public static final Param<Long> RECORD_LENGTH =
            Param.number("record-length", 1, FixedRecords.LONGEST).optional();
    public static final Param<Long> RECORD_END =
            Param.number("record-end", 0, 255).optional();

    private EncodingParams() {}

    /** The way of reading that these parameters ask for. */
    public static ReadOptions readingOf(Arguments arguments, long sought) {
        Optional<FixedRecords> records = arguments
                .find(RECORD_LENGTH)
                .map(length -> new FixedRecords(length.intValue(), -1))
                .or(() -> arguments.find(RECORD_END).map(end -> new FixedRecords(0, end.intValue())));
        return new ReadOptions(arguments.find(ENCODING).orElse(null), records.orElse(null), sought);
    }
}

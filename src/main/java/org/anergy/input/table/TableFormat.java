package org.anergy.input.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user said about how a file is written. Whatever is null is found from the file. */
public record TableFormat(
        @Nullable ColumnChoice sheet,
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal) {
    public static final TableFormat DETECTED = new TableFormat(null, null, null);
}

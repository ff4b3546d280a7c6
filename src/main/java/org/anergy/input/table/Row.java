package org.anergy.input.table;

import java.util.BitSet;
import java.util.List;

/**
 * The cells of one line of a table. Those beyond the end of the list are empty.
 *
 * @param typed the cells that a workbook stores as numbers, which have a decimal point in any locale
 */
public record Row(int line, List<String> cells, BitSet typed) {
    private static final BitSet NONE = new BitSet();

    Row(int line, List<String> cells) {
        this(line, cells, NONE);
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlank() {
        return isBlankFrom(0);
    }

    boolean isBlankFrom(int firstColumn) {
        for (int column = firstColumn; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}

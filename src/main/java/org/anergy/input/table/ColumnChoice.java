package org.anergy.input.table;

/** A column or a sheet, as the user names it. */
public sealed interface ColumnChoice {
    /** By its name. */
    record Named(String name) implements ColumnChoice {}

    /** By its position, counted from 1. */
    record Numbered(int position) implements ColumnChoice {}
}

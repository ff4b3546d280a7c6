package org.anergy.input;

/** Where a value was written: a file and a line, counted from 1, or a source without lines, such as an override. */
public record Location(String source, int line) {
    public static Location of(String source) {
        return new Location(source, 0);
    }

    /** The same source at another line, if it has lines. */
    public Location at(int otherLine) {
        return line == 0 ? this : new Location(source, otherLine);
    }

    /** How a message about another place of the same document refers to this one. */
    public String mention() {
        return line == 0 ? "in " + source : "on line " + line;
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}

package dev.lapwing.instances.io;

import java.util.Locale;

/** The forms of cost file. Each is told from the content unless the user names one. */
public enum Format {
    /** A table of text, its separator told from the content. Never a list of pairs. */
    TABLE,
    /** A table separated by commas or semicolons. */
    CSV,
    /** A table separated by tabs. */
    TSV,
    /** A table separated by blanks. */
    BLANKS,
    /** One pair a line: row, column, cost. */
    PAIRS,
    /** OR-Library, in whichever of its two forms fits; the full matrix if both do. */
    ORLIB,
    /** OR-Library's list of pairs. */
    ORLIB_SPARSE;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

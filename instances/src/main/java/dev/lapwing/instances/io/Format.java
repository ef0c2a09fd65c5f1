package dev.lapwing.instances.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The formats of cost files. The format is detected from the content unless the user names one. A file in any of them
 * may be gzipped.
 */
public enum Format {
    /** A table of text whose separator is detected from the content. It is never read as a list of pairs. */
    TABLE,
    /** A table separated by commas or semicolons. */
    CSV("csv"),
    /** A table separated by tabs. */
    TSV("tsv"),
    /** A table separated by blanks. */
    BLANKS,
    /** One pair a line: row, column, cost. */
    PAIRS,
    /** An Excel workbook. */
    XLSX("xlsx", "xlsm"),
    /** JSON, JSON Lines, or a table as Python or NumPy prints it. */
    JSON("json", "jsonl", "ndjson"),
    /** A NumPy array. */
    NPY("npy"),
    /** A NumPy archive, or a sparse matrix saved by SciPy. */
    NPZ("npz"),
    /** Matrix Market. */
    MTX("mtx", "mm"),
    /** The DIMACS assignment format. */
    DIMACS("asn", "dimacs"),
    /** OR-Library, in whichever of its two forms fits; the full matrix if both do. */
    ORLIB,
    /** OR-Library's list of pairs. */
    ORLIB_SPARSE,
    /** A TSPLIB problem with an explicit full matrix. */
    TSPLIB("atsp", "tsp"),
    /** Ranked wishes: a name on each line, and then the first choice, the second and so on. The costs are the ranks. */
    WISHES,
    /** The edges of a bipartite graph, as networkx writes them: pairs whose two ends may stand in either order. */
    EDGES;

    private final String endings;

    Format(String... endings) {
        this.endings = String.join("|", endings);
    }

    /** The format that a file's ending stands for, before any {@code .gz}. */
    public static Optional<Format> ofFileName(String name) {
        return Arrays.stream(values())
                .filter(format ->
                        !format.endings.isEmpty() && name.matches("(?is).*\\.(" + format.endings + ")(\\.gz)?"))
                .findFirst();
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

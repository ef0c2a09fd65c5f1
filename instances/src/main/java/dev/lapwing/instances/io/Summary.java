package dev.lapwing.instances.io;

import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was read from one file, so that its user can see whether that is the table which they meant. Immutable. */
public final class Summary {
    private final String file;
    private final String form;
    private final String line;
    private final String shape;
    private final int rows;
    private final int columns;
    private final List<String> rowEnds;
    private final List<String> columnEnds;
    private final List<String> leftOut;
    private final List<String> guesses;

    Summary(Contents read, Reading reading) {
        file = reading.name;
        form = read.form().name().toLowerCase(Locale.ROOT);
        leftOut = List.copyOf(reading.leftOut().phrases());
        guesses = reading.notices();
        rows = read.problem().rows();
        columns = read.problem().columns();
        rowEnds = ends(read.rowLabels());
        columnEnds = ends(read.columnLabels());
        line = line(what(read, rowEnds, columnEnds), reading);
        shape = what(read, null, null);
    }

    private static String what(Contents read, @Nullable List<String> rowEnds, @Nullable List<String> columnEnds) {
        String down = side(read.problem().rows(), read.form() == Form.POINTS ? "point" : "row", rowEnds);
        String across =
                side(read.problem().columns(), read.form() == Form.POINTS ? "coordinate" : "column", columnEnds);
        return switch (read.form()) {
            case MATRIX -> "a matrix of " + down + " and " + across;
            case PAIRS -> "a list of pairs among " + down + " and " + across;
            case BATCH ->
                "a batch of " + read.batch().size() + (read.batch().size() == 1 ? " matrix" : " matrices")
                        + ", each of " + down + " and " + across;
            case WISHES -> "the ranked wishes of " + down + " for " + across;
            case POINTS -> down + " with " + across;
        };
    }

    /** Of a file with the capacities of so many rows, or columns. */
    Summary(boolean ofRows, int members, List<String> labels, Reading reading) {
        file = reading.name;
        form = "capacities";
        leftOut = List.copyOf(reading.leftOut().phrases());
        guesses = reading.notices();
        rows = ofRows ? members : 0;
        columns = ofRows ? 0 : members;
        rowEnds = ends(ofRows ? labels : List.of());
        columnEnds = ends(ofRows ? List.of() : labels);
        shape = "the capacities of " + side(members, ofRows ? "row" : "column", null);
        line = line("the capacities of " + side(members, ofRows ? "row" : "column", ends(labels)), reading);
    }

    /** Of a file with so many pairs that are {@code kind}: forbidden or fixed. */
    Summary(String kind, int pairs, Reading reading) {
        file = reading.name;
        form = kind;
        leftOut = List.copyOf(reading.leftOut().phrases());
        guesses = reading.notices();
        rows = 0;
        columns = 0;
        rowEnds = List.of();
        columnEnds = List.of();
        shape = side(pairs, kind + " pair", null);
        line = line(shape, reading);
    }

    /** The form and the size, without labels. */
    String shape() {
        return shape;
    }

    private String line(String what, Reading reading) {
        return file + ": read " + what + (reading.part().isEmpty() ? "" : " from " + reading.part())
                + (leftOut.isEmpty() ? "" : "; " + leftOutInWords());
    }

    /** The same with one more notice. */
    Summary(Summary read, String notice) {
        file = read.file;
        form = read.form;
        line = read.line;
        shape = read.shape;
        rows = read.rows;
        columns = read.columns;
        rowEnds = read.rowEnds;
        columnEnds = read.columnEnds;
        leftOut = read.leftOut;
        guesses = Stream.concat(read.guesses.stream(), Stream.of(notice)).toList();
    }

    private static List<String> ends(List<String> labels) {
        return labels.isEmpty() ? List.of() : List.of(labels.get(0), labels.get(labels.size() - 1));
    }

    private static String side(int count, String member, @Nullable List<String> labels) {
        String counted = count + " " + member + (count == 1 ? "" : "s");
        if (labels == null || labels.isEmpty()) {
            return counted + (labels == null || count == 0 ? "" : " (no labels)");
        }
        return counted + " (" + Reading.quote(labels.get(0))
                + (count == 1 ? "" : (count == 2 ? ", " : " to ") + Reading.quote(labels.get(1))) + ")";
    }

    private String leftOutInWords() {
        return "left out " + String.join(", ", leftOut);
    }

    /** The guesses and what was left out, each after the file's name. */
    Stream<String> notices() {
        return Stream.concat(guesses.stream(), leftOut.isEmpty() ? Stream.empty() : Stream.of(leftOutInWords()))
                .map(notice -> file + ": " + notice);
    }

    /** The file's name. */
    public String file() {
        return file;
    }

    /** How it lays out its problem: {@code matrix}, {@code pairs}, {@code points}, {@code wishes}, {@code capacities}, {@code forbidden}, {@code fixed} or {@code batch}. Later releases may add others. */
    public String form() {
        return form;
    }

    /** The number of rows, or of points. */
    public int rows() {
        return rows;
    }

    /** The number of columns, or of coordinates. */
    public int columns() {
        return columns;
    }

    /** The first and the last label of the rows; empty if they have none. */
    public List<String> firstAndLastRow() {
        return rowEnds;
    }

    /** The first and the last label of the columns; empty if they have none. */
    public List<String> firstAndLastColumn() {
        return columnEnds;
    }

    /** What was passed over, such as "the column 'Notes'". */
    public List<String> leftOut() {
        return leftOut;
    }

    /** What was guessed, each with the option that overrules it, and anything else that the user may not expect. */
    public List<String> guesses() {
        return guesses;
    }

    /** All that there is to show: the line of {@link #toString}, and then one for each guess. */
    public List<String> lines() {
        return Stream.concat(Stream.of(line), guesses.stream().map(guess -> file + ": " + guess))
                .toList();
    }

    /** One line with the form, the first and last label of each side, and what was left out. */
    @Override
    public String toString() {
        return line;
    }
}

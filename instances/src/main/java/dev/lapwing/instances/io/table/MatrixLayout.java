package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.ReadOptions.Labels;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Frame;
import dev.lapwing.instances.io.frame.Grids;
import dev.lapwing.instances.io.frame.HeaderSearch;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.responses.Respondents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The role of each column in a matrix of costs or a list of points.
 *
 * @param labels the columns whose cells, joined, name a row
 * @param values the columns of costs or coordinates
 * @param words the columns that are left out because they have only words
 * @param others all the columns that are left out
 * @param who in a form's export, the columns that say whose a line is
 */
record MatrixLayout(
        Frame frame,
        List<Column> labels,
        List<Column> values,
        List<Column> words,
        List<Column> others,
        @Nullable Respondents who) {
    static MatrixLayout of(Frame found, CapacityMargins margins, Reading reading) {
        Labels given = reading.options.labels();
        Frame frame = withHeaderSettled(found, reading);
        if (frame.body().isEmpty()) {
            throw reading.refuseAsEmpty(", only labels or words");
        }
        List<Column> values = new ArrayList<>(frame.columns());
        margins.takeFrom(values);
        List<Column> labels = new ArrayList<>();
        List<Column> others =
                new ArrayList<>(values.stream().filter(Column::isNotes).toList());
        values.removeAll(others);
        List<Column> named = Chosen.columns(reading.options.names(), "--name", frame.columns(), reading);
        if (!named.isEmpty()) {
            labels.addAll(named);
            values.removeAll(named);
            others.removeAll(named);
            if (!values.isEmpty() && values.get(0).isMostlyWords()) {
                others.add(values.remove(0));
            }
        } else if (given == null ? startsWithWords(values) : given == Labels.ROWS || given == Labels.BOTH) {
            do {
                labels.add(values.remove(0));
            } while (values.size() > 1 && values.get(0).isWords());
        }
        List<Column> words = given == null || frame.header() != null || !named.isEmpty()
                ? values.stream().filter(Column::isWords).collect(Collectors.toCollection(ArrayList::new))
                : new ArrayList<>();
        values.removeAll(Set.copyOf(words));
        if (values.isEmpty()) {
            throw HeaderSearch.onlyWords(frame.sample().rows(), reading);
        }
        // A question that nobody answered stands among the columns of words, and not among the costs.
        while (values.size() > 1
                && !labels.isEmpty()
                && values.get(0).count(Cell::isEmpty) == values.get(0).body().size()
                && frame.sample().isComplete()
                && !values.get(0).isBlank()
                && words.stream()
                        .anyMatch(column -> column.index() > values.get(0).index()
                                && column.index() < values.get(1).index())) {
            others.add(values.remove(0));
        }
        requireOneTable(frame, values, reading);
        boolean hasIdentifiers =
                values.stream().anyMatch(column -> Names.isIdentifier(column.heading()) && !column.repeats());
        if (labels.isEmpty()
                && !words.isEmpty()
                && given == null
                && !(words.get(0).repeats() && (hasIdentifiers || reading.options.points()))) {
            labels.add(words.remove(0));
            reading.notice("the words in " + labels.get(0)
                    + " are guessed to be the rows' labels; --name chooses another column");
        }
        List<List<Column>> grids = Grids.among(values);
        if (given == null
                && grids.size() == 1
                && grids.get(0).stream()
                        .anyMatch(column -> column.count(cell -> cell.unit().equals(CellParser.RANKS)) > 0)) {
            // A form's other questions hold no ranks.
            values.stream()
                    .filter(column -> !grids.get(0).contains(column)
                            && column.count(cell -> cell.unit().equals(CellParser.RANKS)) == 0)
                    .forEach(others::add);
            values.removeAll(others);
        }
        if (given == null && reading.options.coordinates().isEmpty()) {
            NumberLabels numbers = new NumberLabels(frame, reading);
            List<Column> plain = withoutTotals(values);
            if (numbers.isFirstRowSecondHeader(labels, plain)) {
                return of(frame.withFirstRowInHeader(), margins, reading);
            }
            if (labels.isEmpty() && plain.size() > 1 && numbers.isFirstColumnLabels(plain.get(0), plain)) {
                labels.add(plain.get(0));
                values.remove(plain.get(0));
            } else if (labels.isEmpty() && frame.lacksCorner() && frame.header() != null) {
                return of(frame.withoutHeader(), margins, reading);
            }
            takeIdentifiers(numbers, values, labels, others);
        }
        if (reading.options.points()) {
            List<Column> axes = List.copyOf(Coordinates.choose(frame, values, reading));
            labels.removeAll(axes);
            for (Column column : values) {
                if (!axes.contains(column)) {
                    (labels.isEmpty() && Names.isIdentifier(column.heading()) ? labels : others).add(column);
                }
            }
            values.clear();
            values.addAll(axes);
        }
        others.addAll(words);
        others.sort(Comparator.comparingInt(Column::index));
        Respondents who = reading.options.points() ? null : respondents(labels, others, named, reading);
        others.forEach(column -> reading.leftOut().add(column.toString()));
        return new MatrixLayout(frame, labels, values, words, others, who);
    }

    /** In a form's export, the person names a row, and the time and the other answers do not. Moves the columns accordingly. */
    private static @Nullable Respondents respondents(
            List<Column> labels, List<Column> others, List<Column> named, Reading reading) {
        List<Column> all = Stream.concat(labels.stream(), others.stream())
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        if (all.stream().noneMatch(Respondents::isStamp)
                || all.stream()
                        .allMatch(column -> Respondents.isStamp(column) || column.isNotes() || column.isBlank())) {
            return null;
        }
        Respondents who = Respondents.of(all, named, reading);
        labels.clear();
        labels.addAll(who.names());
        others.clear();
        all.stream().filter(column -> !labels.contains(column)).forEach(others::add);
        return who;
    }

    private static Frame withHeaderSettled(Frame frame, Reading reading) {
        Labels given = reading.options.labels();
        boolean wanted = given == Labels.COLUMNS || given == Labels.BOTH;
        if (frame.header() != null) {
            return given == null || wanted ? frame : frame.withoutHeader();
        }
        return (given == null ? new NumberLabels(frame, reading).isFirstRowHeader() : wanted)
                ? frame.withFirstRowAsHeader()
                : frame;
    }

    /** After a gap or a column of words, the same headings again are those of another table. */
    private static void requireOneTable(Frame frame, List<Column> values, Reading reading) {
        List<Column> filled =
                values.stream().filter(column -> !column.isBlank()).toList();
        int half = filled.size() / 2;
        if (half < 2 || filled.get(half).index() == filled.get(half - 1).index() + 1 || frame.header() == null) {
            return;
        }
        List<String> headings = filled.stream().map(Column::heading).toList();
        if (headings.subList(0, half).equals(headings.subList(half, headings.size())) && !headings.contains("")) {
            throw reading.doubt(
                    "two tables stand side by side",
                    ignoring(filled.subList(half, filled.size())).to("keep the first"),
                    ignoring(filled.subList(0, half)).to("keep the second"));
        }
    }

    private static Way ignoring(List<Column> columns) {
        return Way.ignoring("column:" + columns.get(0).number() + "-"
                + columns.get(columns.size() - 1).number());
    }

    /** Words at the left are labels, and so is one column of numbers before them. */
    private static boolean startsWithWords(List<Column> columns) {
        return !columns.isEmpty()
                && (columns.get(0).isMostlyWords()
                        || (columns.size() > 2 && columns.get(1).isWords()));
    }

    private static List<Column> withoutTotals(List<Column> columns) {
        return columns.stream()
                .filter(column -> !Names.isTotal(column.heading()))
                .toList();
    }

    /** The first column of identifiers names the rows if nothing else does. */
    private static void takeIdentifiers(
            NumberLabels numbers, List<Column> values, List<Column> labels, List<Column> others) {
        List<Column> all = withoutTotals(values);
        if (numbers.frame().header() == null || all.size() < 2) {
            return;
        }
        List<Column> plain = new ArrayList<>(all);
        Labels asCosts = labels.isEmpty() || labels.get(0).index() > all.get(0).index() ? Labels.COLUMNS : Labels.BOTH;
        for (Column column : labels.isEmpty() ? all.subList(1, all.size()) : all) {
            if (plain.size() > 1 && numbers.isIdentifiers(column, plain, asCosts)) {
                plain.remove(column);
                values.remove(column);
                (labels.isEmpty() ? labels : others).add(column);
            }
        }
    }

    /** A grid's columns go by their subjects, unless those repeat. */
    List<String> headings() {
        List<String> headings = values.stream().map(Column::heading).toList();
        List<List<Column>> grids = Grids.among(values);
        List<String> subjects = headings.stream().map(Grids::subject).toList();
        return grids.size() == 1
                        && grids.get(0).size() == values.size()
                        && subjects.stream().noneMatch(subject -> subject.matches("\\d+|\\p{L}"))
                        && Set.copyOf(subjects).size() == subjects.size()
                ? subjects
                : headings;
    }

    String rowLabel(Line line) {
        return who != null
                ? who.label(line)
                : labels.stream()
                        .map(column -> line.label(column.index()))
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining(" "));
    }
}

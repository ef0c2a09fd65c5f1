package dev.lapwing.instances.io.limits;

import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.Side;
import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each member of one side of a table its limits from a file. Every member must get some, so that a misspelt label cannot pass.
 *
 * <p>A sparse table has only the members that occur in its pairs. So a label that only this file has is a further member with no
 * allowed pair, such as a project that nobody wished for. Beside a matrix, it is left out.
 */
public final class LimitList {
    private static final Pattern OTHERS = Pattern.compile("\\*|default|(all )?others?|everyone else");
    private static final int MOST_NAMES = 5;

    private final CostTable table;
    private final boolean ofRows;
    private final boolean addsStrangers;
    private final Reading reading;
    private final String member;
    private final List<String> labels;
    private final @Nullable Limit[] limits;
    private final Map<String, Limit> strangers = new LinkedHashMap<>();
    private @Nullable Limit ofOthers;

    /** Reads the cells. {@code listsPairs} says whether the table was sparse in its file. */
    public LimitList(List<AnswerGrid> grids, CostTable table, boolean listsPairs, boolean ofRows, Reading reading) {
        this.table = table;
        this.ofRows = ofRows;
        this.reading = reading;
        member = ofRows ? "row" : "column";
        labels = ofRows ? table.rowLabels() : table.columnLabels();
        addsStrangers = listsPairs && !labels.isEmpty();
        limits = new Limit[ofRows ? table.problem().rows() : table.problem().columns()];
        boolean fromZero =
                grids.get(0).lines().stream().anyMatch(line -> line.cell(0).equals("0"));
        Side side = new Side(
                member,
                limits.length,
                labels.isEmpty() ? k -> Integer.toString(fromZero ? k : k + 1) : labels::get,
                reading);
        LimitSheet sheet = LimitSheet.of(grids, side);
        if (sheet.labels() == LimitSheet.NONE) {
            readInOrder(sheet);
        } else {
            readByLabel(sheet, side);
        }
        if (!strangers.isEmpty()) {
            reading.notice("the costs have no " + member + " " + some(List.copyOf(strangers.keySet()))
                    + (addsStrangers
                            ? "; such a " + member + " is added, with no allowed pair"
                            : "; such a line is left out"));
        }
    }

    private void readInOrder(LimitSheet sheet) {
        List<Line> body = sheet.lines().subList(sheet.start(), sheet.lines().size());
        LimitSheet.Columns columns = sheet.columns(reading);
        boolean hasWords = body.stream().anyMatch(line -> Limit.parse(line.cell(line.start())) == null);
        if (hasWords && !labels.isEmpty()) {
            Set<String> across = Set.copyOf(ofRows ? table.columnLabels() : table.rowLabels());
            boolean swapped = sheet.lines().stream().anyMatch(line -> across.contains(line.label(line.start())));
            throw reading.refuse("it names none of the " + member + "s, such as " + some(labels)
                    + (swapped
                            ? "; it names "
                                    + (ofRows ? "columns, so give it to --per-column" : "rows, so give it to --per-row")
                            : ""));
        }
        if (addsStrangers) {
            throw reading.refuse("pairs and wishes give the " + member + "s no order; put a label such as "
                    + Reading.quote(labels.get(0)) + " before each limit");
        }
        if (body.size() != limits.length) {
            throw reading.refuse("it has " + body.size() + (body.size() == 1 ? " line" : " lines") + " of limits for "
                    + limits.length + " " + member + "s; give one line to each");
        }
        Arrays.setAll(limits, k -> columns.read(body.get(k), reading));
        reading.notice("its limits are taken in the order of the " + member + "s");
    }

    private void readByLabel(LimitSheet sheet, Side side) {
        LimitSheet.Columns columns = sheet.columns(reading);
        for (int k = 0; k < sheet.lines().size(); k++) {
            Line line = sheet.lines().get(k);
            String label = line.label(sheet.labels());
            List<Integer> named = side.named(label);
            if (named.isEmpty() && k < sheet.start()) {
                continue;
            }
            if (!named.isEmpty()) {
                Limit limit = columns.read(line, reading);
                named.forEach(index -> limits[index] = once(limits[index], limit, line, label));
            } else if (columns.areEmptyIn(line)
                    || label.isEmpty()
                    || Names.isTotal(label)
                    || repeatsHeader(line, sheet)) {
                reading.leftOut().line("note", line.place(), line.label(line.start()));
            } else if (OTHERS.matcher(Names.folded(label)).matches()) {
                ofOthers = once(ofOthers, columns.read(line, reading), line, label);
            } else {
                strangers.put(label, once(strangers.get(label), columns.read(line, reading), line, label));
            }
        }
        List<String> missing = IntStream.range(0, limits.length)
                .filter(index -> limits[index] == null)
                .mapToObj(index -> ofRows ? table.rowName(index) : table.columnName(index))
                .toList();
        if (!missing.isEmpty() && ofOthers == null) {
            throw reading.refuse("it has no line for " + some(missing)
                    + (strangers.isEmpty()
                            ? ""
                            : ", and the costs have no " + member + " " + some(List.copyOf(strangers.keySet())))
                    + "; give each " + member + " a line, or add one labelled * for all the others");
        }
    }

    private static boolean repeatsHeader(Line line, LimitSheet sheet) {
        return sheet.start() > 0
                && IntStream.range(0, line.end())
                        .allMatch(index -> line.cell(index)
                                .equals(sheet.lines().get(sheet.start() - 1).cell(index)));
    }

    private Limit once(@Nullable Limit earlier, Limit limit, Line line, String label) {
        if (earlier != null && !earlier.equals(limit)) {
            throw reading.refuse(
                    line.place(), Reading.quote(label) + " was given other limits above; keep one of the two lines");
        }
        return limit;
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMES).map(Reading::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }

    /** The side's labels, and then those of any further members. */
    public List<String> labels() {
        return addsStrangers
                ? Stream.concat(labels.stream(), strangers.keySet().stream()).toList()
                : labels;
    }

    /** The limits of the side's members, and then those of any further ones. */
    public List<Limit> limits() {
        return Stream.concat(
                        Arrays.stream(limits).map(limit -> Objects.requireNonNullElse(limit, ofOthers)),
                        addsStrangers ? strangers.values().stream() : Stream.empty())
                .toList();
    }
}

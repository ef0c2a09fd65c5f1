package dev.lapwing.instances.io.reading;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.instances.io.BadInputException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The reading of one file: its name and options, the notices so far, and the rules and limits common to all formats. */
public final class Reading {
    /** The limit on the number of rows, and on the number of columns. A member is a row or a column. */
    public static final int MOST_MEMBERS = 100_000_000;

    /** The most pairs in sparse costs, which are indexed by int. */
    public static final int MOST_PAIRS = 2_000_000_000;

    /** The approximate memory that solving and certifying need for each row and each column. */
    public static final int BYTES_PER_MEMBER = 160;

    /** The same for each matrix of a batch, whose answers are all kept. */
    private static final int BYTES_PER_MATRIX = 1000;

    public final String name;
    public final Choices options;
    /**
     * The bytes that headers have declared and that fit in the heap. They do not count against the limit on
     * decompression.
     */
    public long bytesStated;
    /** Whether the caller can use several matrices. */
    public boolean takesBatch;

    private final Function<String, BadInputException> refusal;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<String, List<String>> oddities = new LinkedHashMap<>();
    private final LeftOut leftOut = new LeftOut();
    private final Ignored ignored;
    private final Room room = new Room(this);
    private final Meanings meanings;
    private final Preview preview = new Preview();
    private @Nullable Doubt doubt;
    private boolean hasTuples;
    private boolean hasRankWords;
    private String part = "";

    /** Takes the constructor of the exception as {@code refusal}, because that constructor is not public. */
    public Reading(String name, Choices options, Function<String, BadInputException> refusal) {
        this.name = name;
        this.options = options;
        this.refusal = refusal;
        this.meanings = new Meanings(options.meanings());
        this.ignored = new Ignored(options.ignored(), leftOut);
    }

    /** Wraps a file's stream to count the bytes read. {@code size} is 0 if unknown. */
    public InputStream count(InputStream bytes, long size) {
        return room.count(bytes, size);
    }

    public long bytesRead() {
        return room.bytesRead();
    }

    public Room room() {
        return room;
    }

    /** Says which of a file's several parts is read, such as "the sheet 'Rates'". */
    public void enter(String part) {
        this.part = part;
    }

    /** The part of the file that is read; empty if it has only one. */
    public String part() {
        return part;
    }

    /** Says that the text has Python's tuples, which hold records more often than rows of a matrix. */
    public void noteTuples() {
        hasTuples = true;
    }

    public boolean hasTuples() {
        return hasTuples;
    }

    /** Says that the table is a grid of ranks, so that a cell such as "First choice" is a number. */
    public void noteRankWords() {
        hasRankWords = true;
    }

    public boolean hasRankWords() {
        return hasRankWords;
    }

    public Meanings meanings() {
        return meanings;
    }

    public Preview preview() {
        return preview;
    }

    private String source() {
        return part.isEmpty() ? name : name + ", " + part;
    }

    public BadInputException refuse(String cause) {
        return refusal.apply(source() + ": " + cause);
    }

    public BadInputException refuse(String place, String cause) {
        return refusal.apply(source() + ", " + place + ": " + cause);
    }

    public BadInputException refuse(long line, String cause) {
        return refuse("line " + line, cause);
    }

    /** Adds to a refusal the flags that may settle it. Those that work will be told after its cause. */
    public BadInputException doubt(BadInputException refused, List<Way> ways) {
        doubt = new Doubt(refused, ways);
        return refused;
    }

    public BadInputException doubt(String cause, Way... ways) {
        return doubt(refuse(cause), List.of(ways));
    }

    public BadInputException doubt(String place, String cause, Way... ways) {
        return doubt(refuse(place, cause), List.of(ways));
    }

    public Doubt doubtBehind(BadInputException refused) {
        return doubt != null && doubt.refusal().equals(refused) ? doubt : new Doubt(refused, List.of());
    }

    /** The refusal of a table that has no costs. The detail follows those words. */
    public BadInputException refuseAsEmpty(String detail) {
        return refuse("there are no costs in it" + detail);
    }

    /** Announces a guess, or anything else that the user may not expect. What is passed over goes to {@link #leftOut}. */
    public void notice(String text) {
        notices.add(text);
    }

    /** Notes one of perhaps many places with the same oddity. They share a notice. */
    public void oddity(String what, String where) {
        oddities.computeIfAbsent(what, unseen -> new ArrayList<>()).add(where);
    }

    public List<String> notices() {
        List<String> all = new ArrayList<>(notices);
        oddities.forEach((what, where) ->
                all.add(what + ": " + String.join(", ", where.subList(0, Math.min(3, where.size())))
                        + (where.size() > 3 ? " and " + (where.size() - 3) + " more" : "")));
        return List.copyOf(all);
    }

    public LeftOut leftOut() {
        return leftOut;
    }

    public Ignored ignored() {
        return ignored;
    }

    /** Quotes a user's text for a message, shortened and on one line. */
    public static String quote(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Lists names as the value of a flag, quoted as both that list and a POSIX shell need. */
    public static String inFlag(List<String> names) {
        String list = names.stream()
                .map(name -> name.contains(",") || name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining(","));
        return list.matches("[\\p{L}\\d_.,:][\\p{L}\\d_.,:=-]*") ? list : "'" + list.replace("'", "'\\''") + "'";
    }

    public double forbidden() {
        return options.goal().forbidden();
    }

    /** Whether a number that is not finite forbids its pair. If not, it is {@link #notACost}. */
    public boolean forbids(double value) {
        return !options.points() && (value == forbidden() || (Double.isNaN(value) && options.nanForbids()));
    }

    /** Refuses what was found in place of a coordinate. */
    public BadInputException notACoordinate(String found, String place) {
        return refuse(place, found + " is not a coordinate; write a finite number, or leave the point out");
    }

    public BadInputException notACost(double value, String place) {
        if (options.points()) {
            return notACoordinate(Double.isNaN(value) ? "a missing value (NaN)" : "infinity", place);
        }
        if (Double.isNaN(value)) {
            return doubt(
                    place,
                    "the cost is missing or not a number (NaN)",
                    Way.of(Way.Flag.NAN, List.of("forbidden")).to("forbid such pairs"));
        }
        return refuse(
                place,
                options.goal() == Goal.MINIMIZE
                        ? "-inf is no cost when minimizing; inf forbids a pair, and -inf does with --maximize"
                        : "inf is no cost when maximizing; -inf forbids a pair, as does x in a table");
    }

    /** Refuses the size that a file declares if it is too large, before anything is allocated. */
    public void requireRoom(long rows, long columns, double costBytes) {
        if (rows > MOST_MEMBERS || columns > MOST_MEMBERS) {
            throw refuse(rows + " x " + columns + " is past the limit of " + MOST_MEMBERS + " rows or columns");
        }
        double bytes = costBytes + (double) BYTES_PER_MEMBER * (double) (rows + columns);
        if (bytes > 0.9 * (double) Runtime.getRuntime().maxMemory()) {
            throw room.tooLarge("a problem of " + rows + " x " + columns + " needs about", bytes);
        }
    }

    public void requireDenseRoom(long rows, long columns) {
        requireRoom(rows, columns, 8.0 * (double) rows * (double) columns);
    }

    public void requireBatchRoom(long count, long rows, long columns) {
        requireDenseRoom(rows, columns);
        double each = 8.0 * (double) rows * (double) columns + (double) BYTES_PER_MEMBER * (double) (rows + columns);
        double bytes = (double) count * (each + BYTES_PER_MATRIX);
        if (count > MOST_MEMBERS) {
            throw refuse("a batch of " + count + " matrices is past the limit of " + MOST_MEMBERS);
        }
        if (bytes > 0.9 * (double) Runtime.getRuntime().maxMemory()) {
            throw room.tooLarge(
                    "a batch of " + count + " matrices of " + rows + " x " + columns + " needs about", bytes);
        }
    }

    /** Refuses a matrix of undeclared size once the rows read so far show that it will not fit. */
    public void requireRoomToGrow(long rows, long columns) {
        room.requireToGrow((double) rows * (8.0 * (double) columns + BYTES_PER_MEMBER), "its first " + rows + " rows");
    }

    public Contents finish(Form form, Problem problem, List<String> rowLabels, List<String> columnLabels) {
        return new Contents(form, problem.withGoal(options.goal()), rowLabels, columnLabels);
    }

    /** For a format whose layout is fixed. */
    public Contents finish(Problem problem, List<String> rowLabels, List<String> columnLabels) {
        if (options.namesColumns()
                || !options.names().isEmpty()
                || !options.wishes().isEmpty()) {
            throw refuse((!options.pairs().isEmpty()
                            ? "--pairs"
                            : !options.coordinates().isEmpty()
                                    ? "--coordinates"
                                    : options.names().isEmpty() ? "--wishes" : "--name")
                    + " is for tables in text, workbooks and JSON, and this format fixes what its numbers are;"
                    + " --ignore column:N leaves out a column");
        }
        Form form = problem.costs() instanceof SparseCosts ? Form.PAIRS : Form.MATRIX;
        return finish(options.points() ? Form.POINTS : form, meant(problem), rowLabels, columnLabels);
    }

    /** The costs that the numbers stand for. A table's reader looks them up cell by cell. */
    private Problem meant(Problem problem) {
        return !meanings.hasNumbers()
                ? problem
                : Recosted.stored(problem.withGoal(options.goal()), (row, column, cost) -> {
                    String meaning = meanings.ofNumber(cost);
                    return meaning == null
                            ? cost
                            : meaning.equalsIgnoreCase(Meanings.FORBIDDEN) ? forbidden() : Double.parseDouble(meaning);
                });
    }

    public Contents finish(Problem problem) {
        return finish(problem, List.of(), List.of());
    }

    public Contents finishBatch(int rows, int columns, List<Problem> batch) {
        Problem shape = finish(Problem.of(ComputedCosts.of(rows, columns, (row, column) -> 0)))
                .problem();
        List<Problem> problems = batch.stream()
                .map(member -> meant(member).withGoal(options.goal()))
                .toList();
        return new Contents(Form.BATCH, shape, List.of(), List.of(), problems, null, null);
    }
}

package dev.lapwing.cli.options;

import dev.lapwing.api.Goal;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.Metric;
import dev.lapwing.instances.io.CostBatch;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads cost files. */
public final class InputOptions {
    enum Nan {
        ERROR,
        FORBIDDEN
    }

    @Option(names = "--maximize", description = "Seek the greatest total instead of the least.")
    public boolean maximize;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Overrule the format: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Format format;

    @Option(
            names = "--labels",
            paramLabel = "SIDES",
            description =
                    "Which sides of a table have labels, even if they are numbers: none, rows (a first column), columns (a header) or both.")
    ReadOptions.@Nullable Labels labels;

    @Option(
            names = "--ignore",
            paramLabel = "NAME,...",
            description =
                    "Leave out these rows and columns: labels, or column:N, row:N or line:N, counting from 1, with ranges such as line:7-9."
                            + " A name with a comma goes in double quotes.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--pairs",
            paramLabel = "ROW,COLUMN,COST",
            description = "Read one pair a line from these columns, named by heading or by number from 1.")
    @Nullable
    String pairs;

    @Option(
            names = "--coordinates",
            paramLabel = "A,B,...",
            description = "With --points, the columns that hold the coordinates, named by heading or by number from 1.")
    @Nullable
    String coordinates;

    @Option(
            names = "--name",
            paramLabel = "COLUMN,...",
            description = "The columns that hold the labels of the rows, named by heading or by number from 1.")
    @Nullable
    String names;

    @Option(
            names = "--wishes",
            paramLabel = "COLUMN,...",
            description = "Read ranked wishes from these columns, the first choice first.")
    @Nullable
    String wishes;

    @Option(
            names = "--map",
            paramLabel = "CELL=COST,...",
            description =
                    "What a word or a number stands for: a cost, or x to forbid the pair, as in yes=0,maybe=1,conflict=x.")
    List<String> meanings = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "COST",
            description = "The cost of a pair that is blank or not listed, which is otherwise forbidden.")
    @Nullable
    Double missing;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark of a table: point or comma.")
    @Nullable
    String decimal;

    @Option(
            names = "--totals",
            paramLabel = "WHAT",
            description =
                    "What to do with rows and columns that sum up the others, such as Total or Average: drop or keep.")
    ReadOptions.@Nullable Totals totals;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text, such as utf-8 or windows-1250.")
    @Nullable
    String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description =
                    "A workbook's sheet, by name or number, or an .npz archive's array. With --points, once for both files or once for each.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--nan",
            paramLabel = "MEANING",
            description = "What NaN, NA, a dash or a spreadsheet error is: error (the default) or forbidden.")
    Nan nan = Nan.ERROR;

    @Option(
            names = "--capacities",
            paramLabel = "NAME,...",
            description = "The rows and columns that hold limits, in the table or in a file of capacities.")
    @Nullable
    String capacityNames;

    @Option(
            names = "--no-capacities",
            description = "Read a row or column named Capacity like any other, and not as limits.")
    boolean noCapacities;

    /** The options for a file of costs. */
    public ReadOptions options() {
        if (coordinates != null) {
            throw new IllegalArgumentException(
                    "--coordinates is for the files of --points; --ignore leaves out columns of costs");
        }
        if (pairs == null) {
            return common();
        }
        List<String> names = NameList.parse("--pairs", pairs);
        if (names.size() != 3) {
            throw new IllegalArgumentException(
                    "--pairs names three columns, as in --pairs worker,task,cost or --pairs 1,2,4, not '" + pairs
                            + "'");
        }
        return common().withPairColumns(names.get(0), names.get(1), names.get(2));
    }

    private ReadOptions common() {
        List<String> dropped = ignored.stream()
                .flatMap(list -> NameList.parse("--ignore", list).stream())
                .toList();
        ReadOptions options = dropped.isEmpty() ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withIgnored(dropped);
        options = names == null ? options : options.withNameColumns(NameList.parse("--name", names));
        options = wishes == null ? options : options.withWishColumns(NameList.parse("--wishes", wishes));
        options = missing == null ? options : options.withMissingCost(missing);
        for (String list : meanings) {
            for (Map.Entry<String, String> meaning : NameList.parseMeanings(list)) {
                options = options.withMeaning(meaning.getKey(), meaning.getValue());
            }
        }
        return options.withGoal(maximize ? Goal.MAXIMIZE : Goal.MINIMIZE)
                .withFormat(format)
                .withLabels(labels)
                .withDecimal(
                        decimal == null
                                ? null
                                : switch (decimal.toLowerCase(Locale.ROOT)) {
                                    case "point", "dot", "." -> ReadOptions.Decimal.POINT;
                                    case "comma", "," -> ReadOptions.Decimal.COMMA;
                                    default ->
                                        throw new IllegalArgumentException(
                                                "--decimal is point or comma, not '" + decimal + "'");
                                })
                .withTotals(totals)
                .withSheet(sheets.isEmpty() ? null : sheets.get(sheets.size() - 1))
                .withEncoding(charset())
                .withNanForbidding(nan == Nan.FORBIDDEN);
    }

    /** The same options with what the user has said of capacities. */
    ReadOptions withCapacities(ReadOptions options) {
        return (capacityNames == null
                        ? options
                        : options.withCapacitiesIn(NameList.parse("--capacities", capacityNames)))
                .withCapacities(!noCapacities);
    }

    /** The encoding that the user named. */
    public @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "--encoding: '" + encoding + "' is unknown; try utf-8, utf-16 or windows-1252", unknown);
        }
    }

    /** Reads a file, or standard input for "-", and says what was read. Refuses a table that states capacities. */
    public CostTable read(String file, Terminal terminal) {
        CostTable table = readWithCapacities(file, terminal);
        if (table.hasCapacities()) {
            throw new IllegalArgumentException(
                    table.summaries().get(0).file()
                            + " has capacities, which only solve and check take; --ignore with their name leaves them out, and --no-capacities reads them as costs");
        }
        return table;
    }

    CostTable readWithCapacities(String file, Terminal terminal) {
        return read(file, options(), terminal);
    }

    /** The same for a file that may hold several matrices. */
    public CostBatch readBatch(String file, Terminal terminal) {
        ReadOptions options = withCapacities(options());
        CostBatch batch = file.equals("-")
                ? CostFiles.readBatch(terminal.in(), "stdin", options)
                : CostFiles.readBatch(Path.of(file), options);
        batch.summary().lines().forEach(line -> terminal.notice("note: " + line));
        return batch;
    }

    /** The distances between the points of two files. */
    CostTable readPoints(String rows, String columns, Metric metric, Terminal terminal) {
        if (pairs != null) {
            throw new IllegalArgumentException("--pairs is for costs; --coordinates names the columns of points");
        }
        if (sheets.size() > 2 || missing != null || wishes != null) {
            throw new IllegalArgumentException(
                    sheets.size() > 2
                            ? "--points takes one --sheet for both files, or one for each"
                            : (missing != null ? "--missing" : "--wishes") + " is for costs, and not for points");
        }
        // Three numbers a line are a point here, never a pair and its cost.
        ReadOptions options = coordinates != null
                ? common().withCoordinates(NameList.parse("--coordinates", coordinates))
                : metric == Metric.HAVERSINE ? common().withPlacesExpected() : common().withPointsExpected();
        if (rows.equals(columns) && Set.copyOf(sheets).size() < 2) {
            terminal.notice(
                    "note: both sets are the same points, so each can be matched with itself; --sheet can be given once for each");
        }
        // One sheet is not meant for a text beside a workbook.
        Predicate<String> isText =
                file -> sheets.size() == 1 && hasSheets(rows) != hasSheets(columns) && !hasSheets(file);
        CostTable first = read(
                rows,
                sheets.size() == 2
                        ? options.withSheet(sheets.get(0))
                        : isText.test(rows) ? options.withSheet(null) : options,
                terminal);
        CostTable second = read(columns, isText.test(columns) ? options.withSheet(null) : options, terminal);
        CostTable distances = first.distancesTo(second, metric);
        distances.notices().stream()
                .filter(line ->
                        !first.notices().contains(line) && !second.notices().contains(line))
                .forEach(line -> terminal.notice("note: " + line));
        return distances;
    }

    private static boolean hasSheets(String file) {
        return Format.ofFileName(file)
                .filter(format -> format == Format.XLSX || format == Format.NPZ)
                .isPresent();
    }

    private CostTable read(String file, ReadOptions others, Terminal terminal) {
        ReadOptions options = withCapacities(others);
        CostTable table = file.equals("-")
                ? CostFiles.read(terminal.in(), "stdin", options)
                : CostFiles.read(Path.of(file), options);
        table.summaries().forEach(summary -> summary.lines().forEach(line -> terminal.notice("note: " + line)));
        return table;
    }
}

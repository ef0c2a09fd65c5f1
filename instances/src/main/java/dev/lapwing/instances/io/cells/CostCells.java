package dev.lapwing.instances.io.cells;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.ReadOptions.Decimal;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads the cost cells of one table, and requires them all to use the same decimal mark and the same unit.
 *
 * <p>A number like 1,234 is stored as 1.234 and remembered. {@link #settle} says at the end which ones were thousands.
 */
public final class CostCells {
    private static final Set<String> IN_SECONDS = Set.of(CellParser.SECONDS, "s", "sec");
    private static final String DASHES = "-–—";

    private final Reading reading;
    private final CellParser parser;
    private final boolean pointIsUsual;
    private final boolean durations;
    /** For each mark, the first cell that shows it to be the decimal mark. */
    private final Map<Decimal, String> proof = new EnumMap<>(Decimal.class);
    /** For each mark, the first cell that could be read either way. */
    private final Map<Decimal, String> doubt = new EnumMap<>(Decimal.class);

    private final BitSet doubtfulPoints = new BitSet();
    private final BitSet doubtfulCommas = new BitSet();
    private long count;
    private boolean sawDuration;
    private String unit = "";
    private String cellWithUnit = "";
    private String cellWithoutUnit = "";
    private String cellInHours = "";
    private String cellInWords = "";

    /**
     * {@code pointIsUsual} is false where the separator hints at a decimal comma, so that 1.234 needs evidence. Among {@code
     * durations}, a cell such as 45m or 2h is in seconds too.
     */
    public CostCells(Reading reading, boolean pointIsUsual, boolean durations) {
        this.durations = durations;
        this.reading = reading;
        this.parser = new CellParser(reading);
        this.pointIsUsual = pointIsUsual;
    }

    /**
     * The cost in a cell; valid until the next call. Cells are numbered in the order in which they are read.
     *
     * @param ways for a cell that is no cost, how else the table could be read
     */
    public Numeral read(Line line, int index, Supplier<List<Way>> ways) {
        String cell = line.cell(index);
        count++;
        Double missing = reading.options.missing();
        // JSON's null is shown as empty.
        if (missing != null && line.label(index).isEmpty()) {
            return parser.numeral.of(missing);
        }
        CellParser.Kind kind = parser.parse(cell);
        if (kind == CellParser.Kind.NUMBER) {
            return number(line, index);
        }
        if (kind == CellParser.Kind.EMPTY) {
            return parser.numeral.of(reading.forbidden());
        }
        requireCalculated(line, index, ways);
        String label = line.label(index);
        if (reading.options.points()) {
            throw reading.doubt(
                    reading.notACoordinate(
                            label.isEmpty() ? "a missing value" : Reading.quote(label), line.place(index)),
                    ways.get());
        }
        boolean isDash = cell.length() == 1 && DASHES.contains(cell);
        if (kind == CellParser.Kind.FORBIDDEN || (isDash && reading.options.nanForbids())) {
            return parser.numeral.of(reading.forbidden());
        }
        if (kind == CellParser.Kind.NOT_FINITE) {
            return parser.numeral.forbidding(() -> line.place(index));
        }
        if (isDash) {
            throw reading.doubt(
                    line.place(index),
                    Reading.quote(cell) + " is not a cost",
                    Way.of(Way.Flag.NAN, List.of("forbidden")).to("forbid such pairs"),
                    Way.of(Way.Flag.MAP, List.of(cell + "=0")).to("make them free"));
        }
        throw reading.doubt(
                reading.refuse(
                        line.place(index),
                        Reading.quote(label) + " is not a cost; write a number, or x to forbid the pair"),
                ways.get());
    }

    /** Forbids a pair whatever its cell holds. */
    public Numeral forbid() {
        count++;
        return parser.numeral.of(reading.forbidden());
    }

    private Numeral number(Line line, int index) {
        Meanings meanings = reading.meanings();
        if (meanings.hasWords() && !meanings.ofWord(line.cell(index)).equals(line.cell(index))) {
            return parser.numeral;
        }
        String meaning = meanings.hasNumbers() ? meanings.ofNumber(parser.numeral.value) : null;
        if (meaning != null) {
            return parser.numeral.parseFinite(meaning) ? parser.numeral : parser.numeral.of(reading.forbidden());
        }
        if (durations) {
            convertToSeconds(line, index);
        }
        noteMark(line, index);
        noteUnit(line, index);
        return parser.numeral;
    }

    /** Refuses a cell whose formula was never calculated. */
    public void requireCalculated(Line line, int index, Supplier<List<Way>> ways) {
        if (line.cell(index).equals(Line.UNCALCULATED)) {
            throw reading.doubt(
                    reading.refuse(
                            line.place(index),
                            "the formula has no stored result, since the program that wrote the workbook did not calculate it;"
                                    + " open it in a spreadsheet, recalculate it and save it"),
                    ways.get());
        }
    }

    private static String describe(Line line, int index) {
        return Reading.quote(line.label(index)) + " at " + line.place(index);
    }

    private void convertToSeconds(Line line, int index) {
        int seconds = parser.eitherWay ? 0 : Durations.secondsIn(parser.unit);
        if (seconds > 1) {
            parser.numeral.of(BigDecimal.valueOf(parser.numeral.value)
                    .multiply(BigDecimal.valueOf(seconds))
                    .doubleValue());
            parser.unit = CellParser.SECONDS;
        }
        if (cellInWords.isEmpty()
                && parser.unit.equals(CellParser.SECONDS)
                && line.cell(index).indexOf(':') < 0
                && Character.isLetter(line.cell(index).charAt(line.cell(index).length() - 1))) {
            cellInWords = describe(line, index);
        }
    }

    private void noteMark(Line line, int index) {
        Decimal mark = parser.mark;
        if (mark == null) {
            return;
        }
        Map<Decimal, String> first = parser.eitherWay ? doubt : proof;
        if (!first.containsKey(mark)) {
            first.put(mark, describe(line, index));
        }
        if (parser.eitherWay) {
            (mark == Decimal.POINT ? doubtfulPoints : doubtfulCommas).set(Math.toIntExact(count - 1));
        }
    }

    private void noteUnit(Line line, int index) {
        if (parser.unit.equals(CellParser.SECONDS)) {
            noteDuration(line, index);
        }
        if (parser.unit.isEmpty()) {
            if (cellWithoutUnit.isEmpty() && parser.numeral.value != 0) {
                cellWithoutUnit = describe(line, index);
            }
        } else if (unit.isEmpty()) {
            unit = parser.unit;
            cellWithUnit = describe(line, index);
        } else if (!unit.equals(parser.unit) && !(IN_SECONDS.contains(unit) && IN_SECONDS.contains(parser.unit))) {
            throw differentUnits(describe(line, index));
        }
    }

    private void noteDuration(Line line, int index) {
        if (!sawDuration) {
            sawDuration = true;
            // A spreadsheet takes 1:05 for hours and minutes, whatever its user meant.
            String shown = line.label(index);
            if (shown.matches("\\d{1,6}:\\d\\d")
                    && parser.numeral.value >= 60
                    && (long) (parser.numeral.value / 3600) == Long.parseLong(shown.substring(0, shown.indexOf(':')))
                    && (long) (parser.numeral.value / 60) % 60
                            == Long.parseLong(shown.substring(shown.indexOf(':') + 1))) {
                cellInHours = describe(line, index);
            }
            reading.notice("durations are read as seconds: " + Reading.quote(line.label(index)) + " is "
                    + BigDecimal.valueOf(parser.numeral.value)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    private BadInputException differentUnits(String other) {
        return reading.refuse(cellWithUnit + " and " + other
                + " are not in the same unit; give all costs in one, or leave a row or column out with --ignore");
    }

    public static double asThousands(double value) {
        return Math.rint(value * 1000);
    }

    /**
     * Returns the indices of the cells whose mark turned out to separate thousands. Their values must be passed through
     * {@link #asThousands}.
     */
    public IntStream settle() {
        if (!unit.isEmpty() && !cellWithoutUnit.isEmpty() && !CellParser.isKnownUnit(unit)) {
            throw differentUnits(cellWithoutUnit);
        }
        if (!cellInWords.isEmpty() && !cellWithoutUnit.isEmpty()) {
            throw reading.refuse(
                    cellInWords + " is a duration, but " + cellWithoutUnit + " has no unit; give it one, such as min");
        }
        if (!cellInHours.isEmpty() && !cellWithoutUnit.isEmpty()) {
            throw reading.refuse(cellInHours + " is stored as hours and minutes, but " + cellWithoutUnit
                    + " has no unit; write all costs as times, or all as numbers");
        }
        Decimal other = decimalMark() == Decimal.POINT ? Decimal.COMMA : Decimal.POINT;
        if (proof.containsKey(other)) {
            throw reading.refuse(
                    reading.options.decimal() != null
                            ? proof.get(other) + " does not fit the --decimal given"
                            : proof.get(Decimal.POINT) + " has a decimal point, but " + proof.get(Decimal.COMMA)
                                    + " has a decimal comma; use one of them throughout");
        }
        if (doubt.containsKey(other) && reading.options.decimal() == null) {
            reading.notice("the mark in " + doubt.get(other) + " is read as a thousands separator");
        }
        return (other == Decimal.POINT ? doubtfulPoints : doubtfulCommas).stream();
    }

    private Decimal decimalMark() {
        if (reading.options.decimal() != null) {
            return reading.options.decimal();
        }
        if (!proof.isEmpty()) {
            return proof.containsKey(Decimal.POINT) ? Decimal.POINT : Decimal.COMMA;
        }
        String open = doubt.getOrDefault(Decimal.COMMA, pointIsUsual ? null : doubt.get(Decimal.POINT));
        if (open == null || (pointIsUsual && (unit.equals("$") || unit.equals("£")))) {
            return Decimal.POINT;
        }
        throw reading.doubt(
                open + " may be a whole number with a thousands separator, or have three decimals",
                Way.of(Way.Flag.DECIMAL, Decimal.POINT).to("take the point as the decimal mark"),
                Way.of(Way.Flag.DECIMAL, Decimal.COMMA).to("take the comma"));
    }
}

package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of the first lines is, as evidence of the table's structure.
 *
 * @param value NaN unless it is a number, and one whose thousands cannot be mistaken for decimals
 * @param unit the unit that it is shown with, or empty
 * @param decimals whether it is shown with decimals
 * @param padded whether it is shown with a leading zero, as codes and dates are
 */
public record Cell(CellParser.Kind kind, double value, String unit, boolean decimals, boolean padded) {
    public static final Cell EMPTY = new Cell(CellParser.Kind.EMPTY, Double.NaN, "", false, false);
    private static final Cell WORD = new Cell(CellParser.Kind.TEXT, Double.NaN, "", false, false);

    /** Written out, since linking the generated methods takes a tenth of the time of a small command. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Cell other
                && kind == other.kind
                && Double.compare(value, other.value) == 0
                && unit.equals(other.unit)
                && decimals == other.decimals
                && padded == other.padded;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, value, unit, decimals, padded);
    }

    public static Cell of(Line line, int index, CellParser parser, boolean pointIsUsual) {
        String text = line.cell(index);
        CellParser.Kind kind = parser.parse(text);
        if (kind == CellParser.Kind.EMPTY) {
            return EMPTY;
        }
        if (kind == CellParser.Kind.TEXT || line.isName(index)) {
            return WORD;
        }
        if (kind != CellParser.Kind.NUMBER) {
            return new Cell(kind, Double.NaN, "", false, false);
        }
        if (parser.eitherWay && !(pointIsUsual && parser.mark == ReadOptions.Decimal.POINT)) {
            return new Cell(kind, Double.NaN, parser.unit, false, false);
        }
        double value = parser.numeral.value;
        // A number format is evidence too. NumPy writes whole numbers as 1.200000000000000000e+01.
        String shown = line.label(index);
        if (!shown.equals(text) && parser.parse(shown) != CellParser.Kind.NUMBER) {
            parser.parse(text);
        }
        boolean padded = shown.length() > 1
                && shown.charAt(0) == '0'
                && Character.isDigit(shown.charAt(1))
                && parser.unit.isEmpty();
        boolean grouped = !shown.equals(text) && parser.eitherWay && parser.mark == ReadOptions.Decimal.COMMA;
        boolean marked = parser.mark != null && !grouped && !shown.contains("e+");
        return new Cell(kind, value, parser.unit, value % 1 != 0 || marked, padded);
    }

    public boolean isEmpty() {
        return kind == CellParser.Kind.EMPTY;
    }

    public boolean isWord() {
        return kind == CellParser.Kind.TEXT;
    }

    public boolean isNumber() {
        return kind == CellParser.Kind.NUMBER;
    }

    /** Whether it is a number, or forbids a pair in so many words. */
    public boolean isValue() {
        return !isEmpty() && !isWord();
    }

    /** Whether it is written as an index or a serial number would be. */
    public boolean isIndex() {
        return value >= 0 && unit.isEmpty() && !decimals;
    }
}

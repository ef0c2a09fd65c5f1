package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.reading.Ignored;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the rows and columns that the user's flags name. */
public final class Chosen {
    private Chosen() {}

    /** The columns with these headings, in any letter case, or else with these numbers in the file. */
    public static List<Column> columns(List<String> names, String flag, List<Column> all, Reading reading) {
        List<Column> chosen = new ArrayList<>();
        for (String name : names) {
            Column column = all.stream()
                    .filter(each -> Names.axis(each.heading()).equals(Names.axis(name)) && !name.matches("\\d+"))
                    .findFirst()
                    .or(() -> all.stream()
                            .filter(each -> name.equals(Integer.toString(each.number())))
                            .findFirst())
                    .orElseThrow(() -> reading.refuse(flag + " names " + Reading.quote(name)
                            + ", but the columns are "
                            + all.stream().limit(20).map(Column::inFlag).collect(Collectors.joining(", "))));
            if (chosen.contains(column)) {
                throw reading.refuse(flag + " names " + column + " twice");
            }
            chosen.add(column);
        }
        return chosen;
    }

    /**
     * The table without what {@code --ignore} names by a heading, a column's number or a row's first cell. This comes before any
     * other decision, so that such a row or column may hold anything.
     */
    public static Frame withoutIgnored(Frame frame, Reading reading) {
        Ignored ignored = reading.ignored();
        if (ignored.isEmpty()) {
            return frame;
        }
        BitSet cells = new BitSet();
        for (Column column : frame.columns()) {
            if (ignored.dropsFileColumn(column.heading(), column.number(), column.toString())) {
                cells.set(column.index());
            }
        }
        long first = frame.body().get(0).line().number();
        // A header without a corner is one cell out of line, and loses its cells after it has been aligned.
        Row header = frame.header();
        Sample sample = frame.sample().changed(line -> {
            if (line.number() >= first
                    && !frame.repeatsHeader(line)
                    && ignored.dropsRowNamed(line.label(line.start()))) {
                return null;
            }
            return (header != null && line.number() == header.line().number() ? header.line() : line).without(cells);
        });
        return HeaderSearch.frame(sample, reading);
    }
}

package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rules that every reading of a table keeps, whatever its layout. No proof covers the reading, so one that breaks a rule is
 * refused, with the flags that would settle it. What the user has said with a flag is never doubted.
 *
 * <ol>
 *   <li>Nobody vanishes: {@link LostPeople}.
 *   <li>Nothing that looks like data becomes a label: {@link DataInLabels}.
 *   <li>What could change the answer is not left out on a guess: {@link LeftOutColumns}.
 *   <li>What is unlike its neighbours is not assigned on a guess: {@link OddCosts} and {@link OddWishes}.
 * </ol>
 */
public final class Audit {
    private Audit() {}

    public static Contents passed(Contents read, Account account, Reading reading) {
        if (account.header == null
                && account.labels.isEmpty()
                && account.asides.isEmpty()
                && account.dropped.isEmpty()) {
            return read; // Every cell is a cost.
        }
        new DataInLabels(account, read, reading).check();
        if (read.form() != Form.POINTS) {
            // A column of wishes that was left out would seem to tell two responses of one person apart.
            new LeftOutColumns(account, read, reading).check();
            new LostPeople(account, read, reading).check();
        }
        if (read.form() == Form.WISHES) {
            new OddWishes(account, read, reading).check();
        } else if (read.form() != Form.POINTS) {
            new OddCosts(account, read, reading).check();
        }
        return read;
    }

    static String named(List<Column> columns) {
        return columns.stream().limit(5).map(Column::toString).collect(Collectors.joining(" and "))
                + (columns.size() > 5 ? " and " + (columns.size() - 5) + " more" : "");
    }

    static Set<String> folded(List<String> labels) {
        return labels.stream().map(Names::folded).collect(Collectors.toSet());
    }
}

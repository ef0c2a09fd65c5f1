package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.reading.Choices;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.TableReader;
import dev.lapwing.instances.io.wishes.Rankings;
import dev.lapwing.instances.io.wishes.WishHeader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A dictionary from each person to their wishes in order. */
final class WishLists {
    private WishLists() {}

    /** Whether an object of arrays is one, and not the columns of a table under their headings. */
    static boolean areIn(Node object, Reading reading) {
        List<String> keys = Objects.requireNonNull(object.keys());
        Choices options = reading.options;
        if (options.points()
                || options.demandsPairs()
                || options.format() == Format.TABLE
                || !options.wishes().isEmpty()
                || !options.names().isEmpty()
                || !object.items().stream().allMatch(item -> item instanceof Node.Flat && item.keys() == null)
                || keys.stream().anyMatch(key -> Names.isCorner(key) && !key.contains("/"))) {
            return false;
        }
        if (WishHeader.isHeader(new Line(0, keys, Line.Origin.JSON), List.of())
                && keys.stream().anyMatch(key -> !WishHeader.mayBeIn(key))) {
            return false;
        }
        CellParser parser = new CellParser(reading);
        return options.demandsWishes()
                || (object.items().stream()
                                .flatMap(item -> ((Node.Flat) item).cells().stream())
                                .anyMatch(cell -> !cell.equals(Node.NULL))
                        && object.items().stream()
                                .flatMap(item -> ((Node.Flat) item).cells().stream())
                                .allMatch(cell -> cell.equals(Node.NULL)
                                        || (parser.parse(cell) == CellParser.Kind.TEXT && !Ratings.rates(cell))));
    }

    /** Each value is an array, or a text with a whole ranking. */
    static Contents read(Node object, Reading reading) {
        List<String> keys = Objects.requireNonNull(object.keys());
        List<Node> items = object.items();
        char mark = object instanceof Node.Flat flat ? Rankings.markOf(flat.cells()) : 0;
        return TableReader.readLists(
                IntStream.range(0, keys.size())
                        .mapToObj(k -> {
                            List<String> wishes = items.get(k) instanceof Node.Flat list
                                    ? list.cells()
                                    : Rankings.split(((Node.Scalar) items.get(k)).text(), mark == 0 ? ',' : mark);
                            return new Line(
                                            k + 1,
                                            List.of(
                                                    keys.get(k),
                                                    DataFrame.nullsAs("", wishes).stream()
                                                            .map(wish -> wish.replace(Rankings.SPLIT, ' '))
                                                            .collect(Collectors.joining(
                                                                    String.valueOf(Rankings.SPLIT)))),
                                            Line.Origin.JSON)
                                    .withNames(1);
                        })
                        .iterator(),
                reading);
    }
}

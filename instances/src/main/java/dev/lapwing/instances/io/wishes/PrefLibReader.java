package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.building.Members;
import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.decoding.TextLines;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * PrefLib's orders and categories. A line {@code 3: 1,{2,4},3} stands for three voters, each a row, and the alternatives in braces
 * share a rank. The older syntax lists the alternatives first, and has a comma after the count.
 */
public final class PrefLibReader {
    /** Compiled only for a text that may be PrefLib's. */
    private static final class Syntax {
        static final Pattern NAME = Pattern.compile("(?:# ALTERNATIVE NAME (\\d{1,9}):|(\\d{1,9}),)\\s*(.*)");
        static final Pattern ORDER = Pattern.compile("(\\d{1,9})\\s*[:,]([\\d\\s,{}]*)");
        static final Pattern RANK = Pattern.compile("\\{[^{}]*\\}|\\d+");
    }

    private final TextLines lines;
    private final Reading reading;
    private final Members alternatives = new Members();
    private final Map<String, String> names = new HashMap<>();
    private final PairsBuilder pairs;
    private int voters;
    private long statedVoters = -1;

    public PrefLibReader(BufferedReader text, Reading reading) {
        this.lines = new TextLines(text, reading);
        this.reading = reading;
        pairs = new PairsBuilder(reading, "line");
    }

    public static boolean recognizes(TextHead head, String name) {
        return head.text().contains("# NUMBER ALTERNATIVES:") || name.matches("(?is).*\\.([st]o[ci]|cat)(\\.gz)?");
    }

    public Contents read() {
        WishReader.requireMinimizing(reading);
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.startsWith("#")) {
                readComment(line);
            } else if (voters == 0 && names.isEmpty() && line.matches("\\d{1,9}")) {
                readOldHeader(Integer.parseInt(line));
            } else {
                readOrder(line);
            }
        }
        if (pairs.size() == 0) {
            throw reading.refuse("there are no wishes in it");
        }
        if (statedVoters >= 0 && statedVoters != voters) {
            throw reading.refuse("it states " + statedVoters + " voters, but has the orders of " + voters
                    + (voters < statedVoters ? "; it seems to be truncated" : ""));
        }
        List<String> numbers = alternatives.ordered();
        pairs.renumber(row -> row, alternatives.placesIn(numbers));
        return reading.finish(
                        pairs.build(voters, numbers.size()),
                        IntStream.rangeClosed(1, voters)
                                .mapToObj(voter -> "voter " + voter)
                                .toList(),
                        numbers.stream()
                                .map(number -> names.getOrDefault(number, number))
                                .toList())
                .as(Form.WISHES);
    }

    private void readComment(String line) {
        if (line.matches("# DATA TYPE: *(?![st]o[ci]|cat)\\w+")) {
            throw reading.refuse(lines.number(), "only PrefLib's orders and categories hold wishes");
        }
        if (line.matches("# NUMBER VOTERS: *\\d{1,18}")) {
            statedVoters = Long.parseLong(line.replaceAll("\\D", ""));
        }
        addName(line);
    }

    private boolean addName(String line) {
        Matcher name = Syntax.NAME.matcher(line);
        if (!name.matches()) {
            return false;
        }
        String number = Objects.requireNonNullElse(name.group(1), name.group(2));
        alternatives.numberOf(number);
        names.put(number, name.group(3).isEmpty() ? number : name.group(3));
        return true;
    }

    private void readOldHeader(int count) {
        for (int k = 0; k < count; k++) {
            if (!lines.hasNext() || !addName(lines.next())) {
                throw reading.refuse(lines.number(), "the number and the name of an alternative are due");
            }
        }
        String counts = lines.hasNext() ? lines.next() : "";
        if (!counts.matches("\\d{1,18}, *\\d{1,18}, *\\d+")) {
            throw reading.refuse(lines.number(), "the numbers of voters, votes and orders are due");
        }
        statedVoters = Long.parseLong(counts.split(", *", -1)[1]);
    }

    private void readOrder(String line) {
        Matcher order = Syntax.ORDER.matcher(line);
        if (!order.matches()) {
            throw reading.refuse(
                    lines.number(),
                    "an order has a count, a colon and the numbers of the alternatives, as in 3: 1,{2,4},3");
        }
        int count = Integer.parseInt(order.group(1));
        List<int[]> wishes = new ArrayList<>();
        List<String> ranks = Syntax.RANK
                .matcher(order.group(2))
                .results()
                .map(MatchResult::group)
                .toList();
        for (int rank = 0; rank < ranks.size(); rank++) {
            for (String number : ranks.get(rank).split("\\D+", -1)) {
                if (!number.isEmpty() && !names.isEmpty() && !names.containsKey(number)) {
                    throw reading.refuse(lines.number(), "there is no alternative " + Reading.quote(number));
                }
                if (!number.isEmpty()) {
                    wishes.add(new int[] {alternatives.numberOf(number), rank + 1});
                }
            }
        }
        pairs.expect((long) voters + count, alternatives.size(), pairs.size() + (long) count * wishes.size());
        Numeral cost = new Numeral(reading);
        for (int last = voters + count; voters < last; voters++) {
            for (int[] wish : wishes) {
                pairs.add(voters, wish[0], cost.of(wish[1]), lines.number());
            }
        }
    }
}

package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions.Labels;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.responses.Respondents;
import dev.lapwing.instances.io.responses.Responses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line shaped like the body is no title or header, and two lines are one person's only if nothing tells them apart. */
record LostPeople(Account account, Contents read, Reading reading) {
    private static final Pattern HEADING = Pattern.compile(
            "(?s).*(name|student|pupil|person|who\\b|e-?mail|\\bid\\b|stamp|choi|wish|pref|option|pick|rank|wahl|wunsch|first|second|\\dst\\b|\\btop\\b|\\bbest\\b|favou?rite|\\bnom(e|bre)?\\b|naam).*");

    void check() {
        for (Line line : account.dropped) {
            if (isLikeBody(line)) {
                throw reading.doubt(
                        line.place(),
                        "the line of " + Reading.quote(line.label(line.start()))
                                + " is shaped like those of the table, but stands apart from them; move it among them if it belongs there",
                        Way.ignoringLine(line.number()).to("leave it out"));
            }
        }
        List<Line> alike = account.dropped.stream()
                .filter(line -> line.origin() != Line.Origin.SHEET
                        && line.origin() != Line.Origin.JSON
                        && line.cell(line.start()).matches(".*\\S[,;|]\\S.*"))
                .toList();
        if (alike.size() > Math.max(2, read.problem().rows())) {
            throw reading.doubt(
                    alike.get(0).place(),
                    "more lines would be left out than read, and they have separators of their own",
                    Way.of(Format.WISHES),
                    Way.of(Format.CSV));
        }
        Line header = account.header;
        if (header != null
                && header.origin() != Line.Origin.JSON
                && reading.options.labels() == null
                && mayBeRow(header)) {
            List<Way> ways = new ArrayList<>(
                    read.form() == Form.WISHES
                            ? List.of(Way.of(Labels.ROWS).to("assign it"))
                            : Ratings.mapping(values(header).stream(), true, reading));
            ways.add(
                    read.form() == Form.PAIRS
                            ? Way.ignoringLine(header.number()).to("leave it out")
                            : Way.of(Labels.BOTH).to("take it as the header"));
            throw reading.doubt(
                    reading.refuse(
                            header.place(),
                            "it may be a header, but " + Reading.quote(header.label(header.start()))
                                    + " may also be one of those to assign"),
                    ways);
        }
        checkMerges();
        if (read.form() == Form.PAIRS) {
            checkSeries();
            account.labels.forEach(this::checkNamesakes);
        }
    }

    private List<String> values(Line line) {
        return account.values.stream()
                .map(column -> line.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** It names somebody, and has wishes that others have too, or is absent where the others have costs. */
    private boolean isLikeBody(Line line) {
        List<String> values = values(line);
        if (values.isEmpty()
                || account.labels.stream()
                        .allMatch(column -> line.cell(column.index()).isEmpty())) {
            return false;
        }
        if (read.form() == Form.WISHES) {
            Set<String> things = Audit.folded(read.columnLabels());
            return values.stream().map(Names::folded).anyMatch(things::contains);
        }
        if (read.form() == Form.PAIRS) {
            Column cost = account.values.get(0);
            return !Names.isCost(line.cell(cost.index()))
                    && account.labels.stream()
                            .anyMatch(column ->
                                    column.isWords() && column.texts().anyMatch(line.cell(column.index())::equals))
                    && account.labels.stream()
                            .noneMatch(column -> line.cell(column.index()).isEmpty())
                    && line.origin() != Line.Origin.BLANKS;
        }
        return line.origin() != Line.Origin.BLANKS
                && (values.stream().allMatch(Ratings::refuses)
                        || (line.end()
                                        >= account.values
                                                .get(account.values.size() - 1)
                                                .index()
                                && continuesSeries(line)));
    }

    /** As Worker 1 does above Worker 2 and Worker 3. */
    private boolean continuesSeries(Line line) {
        Column names = account.labels.get(0);
        String series = Names.series(line.cell(names.index()));
        return series.contains("#")
                && names.texts().allMatch(name -> Names.series(name).equals(series));
    }

    private boolean mayBeRow(Line header) {
        if (read.form() != Form.WISHES) {
            return isLikeBody(header);
        }
        if (!account.isByPlace) {
            return false;
        }
        Line first = account.body().get(0).line();
        boolean told = header.start() > first.start()
                || IntStream.range(0, header.end())
                        .mapToObj(header::cell)
                        .map(Names::folded)
                        .anyMatch(cell -> HEADING.matcher(cell).matches()
                                && read.columnLabels().stream()
                                        .noneMatch(thing -> Names.series(thing).equals(Names.series(cell))
                                                && !Names.series(cell).isEmpty()));
        told |= sharesWord(header);
        return (!told || continuesSeries(header))
                && Stream.concat(account.labels.stream(), account.values.stream())
                        .allMatch(column -> header.cell(column.index()).isEmpty()
                                || column.texts()
                                        .map(LostPeople::style)
                                        .anyMatch(style(header.cell(column.index()))::equals));
    }

    /** Whether the cells above the wishes have a word in common that no wish has, as "choice" is in any language. */
    private boolean sharesWord(Line header) {
        Function<String, Set<String>> words =
                cell -> Stream.of(Names.folded(cell).split("\\P{L}+"))
                        .filter(word -> word.length() > 2)
                        .collect(Collectors.toSet());
        List<Set<String>> headings = values(header).stream().map(words).toList();
        return headings.size() > 1
                && headings.get(0).stream()
                        .anyMatch(word -> headings.stream().allMatch(heading -> heading.contains(word))
                                && read.columnLabels().stream()
                                        .noneMatch(thing -> words.apply(thing).contains(word)));
    }

    /** How a cell is written: whether it starts with a digit, a capital or a small letter, and whether it has digits or an @. */
    private static String style(String cell) {
        return cell.isEmpty()
                ? ""
                : Character.getType(cell.charAt(0)) + " " + cell.chars().anyMatch(Character::isDigit)
                        + cell.contains("@");
    }

    private void checkMerges() {
        List<Column> stamps = account.asides.stream()
                .map(aside -> aside.column)
                .filter(Respondents::isStamp)
                .toList();
        if (4 * account.merges.size() > read.problem().rows()
                && !stamps.isEmpty()
                && reading.options.names().isEmpty()
                && account.labels.stream()
                        .noneMatch(column -> Names.isCorner(column.heading())
                                || HEADING.matcher(Names.folded(column.heading()))
                                        .matches())) {
            throw reading.doubt(
                    "many lines agree in " + Audit.named(account.labels) + ", which may not name their people",
                    Column.listing(Way.Flag.NAME, stamps.subList(0, 1)).to("keep them all"),
                    Column.listing(Way.Flag.NAME, account.labels).to("count the newest of each"));
        }
        List<Column> differences = account.merges.stream()
                .flatMap(merge -> merge.differences().stream())
                .distinct()
                .toList();
        for (Responses.Merge merge : account.merges) {
            if (!merge.differences().isEmpty()) {
                throw reading.doubt(
                        "lines " + merge.line() + " and " + merge.otherLine() + " are both of "
                                + Reading.quote(merge.label()) + ", but differ in " + Audit.named(merge.differences()),
                        Column.listing(
                                        Way.Flag.NAME,
                                        Stream.concat(account.labels.stream(), differences.stream())
                                                .toList())
                                .to("keep them apart"),
                        Column.ignoring(differences).to("count only the newer"));
            }
        }
    }

    /** pandas heads a stacked series with the names of its levels and 0, which looks like a pair. */
    private void checkSeries() {
        List<Row> body = account.body();
        Line first = body.get(0).line();
        if (account.header == null
                && !reading.options.demandsPairs()
                && first.origin() != Line.Origin.JSON
                && first.size() == 3
                && first.cell(2).equals("0")
                && account.labels.stream()
                        .allMatch(column -> body.get(0).cell(column.index()).isWord()
                                && column.texts()
                                                .filter(first.cell(column.index())::equals)
                                                .count()
                                        == 1
                                && column.repeats())) {
            throw reading.doubt(
                    first.place(),
                    "no other line has either of its labels, so it may be a header and not a pair that costs 0",
                    Way.ignoringLine(first.number()).to("leave it out"),
                    Way.of(Format.PAIRS).to("take it as a pair"));
        }
    }

    /** An identifier that goes with one label wherever it stands shows when a label is that of several. */
    private void checkNamesakes(Column names) {
        for (Aside aside : account.asides) {
            Column ids = aside.column;
            boolean isIdentifier =
                    Names.isIdentifier(ids.heading()) || ids.heading().matches("(?i).*(#|e-?mail)");
            if (isIdentifier
                    && ids.repeats()
                    && ids.count(Cell::isEmpty) == 0
                    && names.follows(ids)
                    && !ids.follows(names)) {
                throw reading.doubt(
                        ids + " shows that several in " + names + " have the same label",
                        Column.listing(
                                        Way.Flag.PAIRS,
                                        Stream.concat(
                                                        account.labels.stream()
                                                                .map(column -> column.equals(names) ? ids : column),
                                                        account.values.stream())
                                                .toList())
                                .to("keep them apart"),
                        Column.ignoring(List.of(ids)).to("take them as one"));
            }
        }
    }
}

package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A label that holds a cost or a wish shows that the lines were split in the wrong places. */
record DataInLabels(Account account, Contents read, Reading reading) {
    private static final int MOST_LABELS = 1000;
    private static final String NUMBER = "[-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?";
    /** A number beside a bracket that the cell does not close, or a dictionary's key. */
    private static final Pattern FRAGMENT = Pattern.compile("(?:[^\\[\\](){}]*= *)?[\\[({]+ *" + NUMBER + "[,;]?|"
            + NUMBER + " *(?:[\\]}][\\])}]*[,;]*|\\)+[,;]+|;)|\\{['\"].*|[{\\[]\\.\\.\\.[}\\]]");

    private static final Pattern SEVERAL_NUMBERS = Pattern.compile(NUMBER + "(?:(?:: +| *[;|\\t] *)" + NUMBER + ")+");
    /** A separator that the lines were not split at. */
    private static final Pattern UNSPLIT = Pattern.compile("(?s).*[\\t;|] *" + NUMBER);

    private static final Pattern MARK = Pattern.compile("(?s).*\\S(?:: +| *[:,;=|\\t] *| +-+>? +)(.+)");

    void check() {
        if (!reading.options.names().isEmpty() || !reading.options.pairs().isEmpty()) {
            return;
        }
        if (reading.options.labels() == null) {
            checkNumbers();
        }
        if (read.form() == Form.WISHES && (account.header == null || account.isByPlace)) {
            checkWishes();
        }
    }

    private void checkNumbers() {
        List<Stream<String>> texts = new ArrayList<>();
        account.labels.forEach(column -> texts.add(column.texts()));
        account.asides.forEach(
                aside -> texts.add(aside.column.heading().isEmpty() ? aside.filled().stream() : Stream.empty()));
        texts.add(read.columnLabels().stream());
        for (Stream<String> side : texts) {
            List<String> labels = side.limit(MOST_LABELS).toList();
            List<String> odd = labels.stream()
                    .filter(label -> !Names.isSerial(label)
                            && (FRAGMENT.matcher(label).matches()
                                    || SEVERAL_NUMBERS.matcher(label).matches()
                                    || (account.header == null
                                            && UNSPLIT.matcher(label).matches())))
                    .toList();
            if (2 * odd.size() > labels.size()) {
                throw reading.doubt(
                        cause(odd.get(0), "data"),
                        Way.of(Format.TSV),
                        Way.of(account.header == null ? ReadOptions.Labels.ROWS : ReadOptions.Labels.BOTH)
                                .to("keep such labels"));
            }
        }
    }

    private void checkWishes() {
        Set<String> things = Audit.folded(read.columnLabels());
        List<String> odd = read.rowLabels().stream()
                .limit(MOST_LABELS)
                .filter(label -> endsIn(label, things))
                .toList();
        if (2 * odd.size() > Math.min(read.rowLabels().size(), MOST_LABELS)) {
            throw reading.refuse(cause(odd.get(0), "a wish"));
        }
    }

    private static boolean endsIn(String label, Set<String> things) {
        Matcher parts = MARK.matcher(label);
        return parts.matches() && things.contains(Names.folded(parts.group(1)));
    }

    private static String cause(String label, String data) {
        return Reading.quote(label) + " would be a label, but seems to hold " + data
                + "; keep the table alone in the file, with one separator between all its cells";
    }
}

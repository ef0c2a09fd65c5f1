package dev.lapwing.report;

import dev.lapwing.report.chart.Typography;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of plain text, which each output form escapes in its own way. */
public record Table(String title, List<String> header, List<List<String>> rows, List<String> notes) {
    private static final Pattern NUMERIC =
            Pattern.compile("[-+>~]? ?[\\d.]+([eE][-+]?\\d+)?( ?(us|ms|s|min|h|x|%|k|M|G|T).*| \\[.*)?");

    /** Whether more than a third of a column is numbers, in which case it is aligned on the right. */
    public boolean isNumeric(int column) {
        return rows.stream()
                                .filter(row -> NUMERIC.matcher(row.get(column)).matches())
                                .count()
                        * 3
                > rows.size();
    }

    /** Replaces control characters, which could move the cursor or recolour a terminal, with spaces. */
    public static String printable(String text) {
        return Typography.printable(text);
    }

    /** The table as aligned text for a terminal. */
    public String toText() {
        List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Table::printable).toList())
                .toList();
        int[] widths = new int[header.size()];
        boolean[] right = new boolean[header.size()];
        for (int column = 0; column < widths.length; column++) {
            right[column] = column > 0 && isNumeric(column);
            for (List<String> line : lines) {
                widths[column] = Math.max(widths[column], width(line.get(column)));
            }
        }
        StringBuilder text = new StringBuilder(title.isEmpty() ? "" : printable(title) + "\n");
        for (List<String> line : lines) {
            StringJoiner cells = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(line.get(column)));
                cells.add(right[column] ? padding + line.get(column) : line.get(column) + padding);
            }
            text.append(cells.toString().stripTrailing()).append('\n');
        }
        notes.forEach(note -> text.append(printable(note)).append('\n'));
        return text.toString();
    }

    /** As a GitHub-flavoured Markdown table. */
    String toMarkdown() {
        UnaryOperator<String> escape = Table::markdown;
        Function<Stream<String>, String> line = cells -> cells.collect(Collectors.joining(" | ", "| ", " |\n"));
        return "### " + escape.apply(title) + "\n\n"
                + line.apply(header.stream().map(escape))
                + line.apply(IntStream.range(0, header.size()).mapToObj(column -> isNumeric(column) ? "---:" : "---"))
                + rows.stream().map(row -> line.apply(row.stream().map(escape))).collect(Collectors.joining())
                + notes.stream().map(note -> "\n" + escape.apply(note) + "\n").collect(Collectors.joining());
    }

    static String markdown(String text) {
        return Typography.of(printable(text)).replaceAll("[\\\\`*_\\[\\]<>|&#~$!]", "\\\\$0");
    }

    /** As a LaTeX table, which needs the package booktabs. */
    String toLatex() {
        Function<List<String>, String> line = cells -> cells.stream()
                .map(Table::latex)
                .map(Typography::ofLatex)
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
        return "\\begin{table}\n\\centering\n\\caption{" + latex(title) + "}\n\\begin{tabular}{"
                + IntStream.range(0, header.size())
                        .mapToObj(column -> isNumeric(column) ? "r" : "l")
                        .collect(Collectors.joining())
                + "}\n\\toprule\n" + line.apply(header) + "\\midrule\n"
                + rows.stream().map(line).collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}\n"
                + notes.stream()
                        .map(note -> "\\par\\smallskip{\\footnotesize " + Typography.ofLatex(latex(note)) + "\\par}\n")
                        .collect(Collectors.joining())
                + "\\end{table}\n";
    }

    static String latex(String text) {
        return printable(text)
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
                    case '\\' -> "\\textbackslash{}";
                    case '^' -> "\\textasciicircum{}";
                    case '~' -> "\\textasciitilde{}";
                    case '<' -> "\\textless{}";
                    case '>' -> "\\textgreater{}";
                    case '|' -> "\\textbar{}";
                    case '[', '*' -> "{" + Character.toString(c) + "}";
                    default -> Character.toString(c);
                })
                .collect(Collectors.joining());
    }

    /** The width in terminal columns. A combining mark takes none, and an East Asian character or an emoji two. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> c < 0x300
                        ? 1
                        : Character.getType(c) == Character.NON_SPACING_MARK
                                ? 0
                                : (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1)
                .sum();
    }
}

package dev.lapwing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lapwing.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
public record Invocation(int status, String out, String err) {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\'|\\S)+");
    private static final Pattern ADVICE =
            Pattern.compile("(?: ?--by-label| ?--no-capacities| ?--[a-z-]+ " + WORD.pattern() + ")+");

    public static Invocation of(Object... arguments) {
        return withInput("", arguments);
    }

    public static Invocation withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, words));
        return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that is refused, and then runs it with each flag that the refusal advises, as a shell would pass it. */
    public static List<Invocation> followingAdvice(Object... arguments) {
        Invocation refused = of(arguments);
        refused.assertRefused("--");
        return ADVICE.matcher(refused.err.substring(refused.err.indexOf("error: ")))
                .results()
                .map(flags -> WORD.matcher(flags.group())
                        .results()
                        .map(word -> word.group().replaceAll("\\\\(')|'", "$1")))
                .map(words -> of(Stream.concat(Arrays.stream(arguments), words).toArray()))
                .toList();
    }

    public JsonNode json() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(out);
        } catch (IOException malformed) {
            throw new AssertionError(toString(), malformed);
        }
    }

    /** Asserts exit status 2, no results, and one line that holds the given words. */
    public void assertRefused(String... words) {
        assertThat(status).as(toString()).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.startsWith("note: ")))
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(words);
    }
}

package dev.lapwing.cli.options;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.CostTable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that forbids the pairs beyond a limit. */
public final class CutoffOption {
    @Option(
            names = "--cutoff",
            paramLabel = "X",
            converter = Finite.class,
            description = "Forbid every pair that costs more than X, or with --maximize less. A pair at X stays.")
    @Nullable
    BigDecimal cutoff;

    static final class Finite implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            try {
                BigDecimal number = new BigDecimal(text.strip());
                if (Double.isFinite(number.doubleValue())) {
                    return number;
                }
            } catch (NumberFormatException malformed) {
                // Refused below, like a number that is too large.
            }
            throw new TypeConversionException("'" + text + "' is not a finite number, such as 12 or 0.25");
        }
    }

    /** Takes the cutoff that an answer states, unless the flag gives one. */
    public void defaultTo(@Nullable BigDecimal stated) {
        cutoff = cutoff == null ? stated : cutoff;
    }

    public CostTable applyTo(CostTable table) {
        return cutoff == null ? table : table.withProblem(applyTo(table.problem()));
    }

    /** The number is read as a cost in a file is: exactly within the range of a long, and a fraction as its nearest double. */
    private Problem applyTo(Problem problem) {
        if (cutoff == null) {
            return problem;
        }
        if (Math.abs(cutoff.doubleValue()) >= 0x1p53) {
            // All costs of this size are whole.
            BigInteger whole = cutoff.setScale(
                            0, problem.goal() == Goal.MINIMIZE ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .toBigInteger();
            if (whole.bitLength() < Long.SIZE) {
                return problem.withCutoff(whole.longValue());
            }
        }
        return problem.withCutoff(cutoff.doubleValue());
    }
}

package dev.lapwing.verify.rules;

import org.jspecify.annotations.Nullable;

/**
 * The result of checking a solver against one rule.
 *
 * @param finding for a failure that one problem shows
 */
public record Ruling(
        Kind kind,
        String detail,
        Coverage coverage,
        @Nullable Finding finding) {
    /** What can be said of the solver. */
    public enum Kind {
        PASSED,
        FAILED,
        /** It failed in a way that an earlier finding may well account for. */
        FAILED_AGAIN,
        /** Too little was tested to say. */
        SKIPPED,
        /** The rule is not for this kind of solver. */
        EXEMPT,
        /** No fault showed before the budget ended the rule, with some of its problems untried. */
        CUT_SHORT
    }

    public static Ruling of(Kind kind, String detail) {
        return new Ruling(kind, detail, Coverage.NONE, null);
    }

    /** Whether the solver broke the rule. */
    public boolean failed() {
        return kind == Kind.FAILED || kind == Kind.FAILED_AGAIN;
    }
}

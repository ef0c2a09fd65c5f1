package dev.lapwing.bench.stats;

/**
 * One solver against another, on one family at one size.
 *
 * @param speedUp how many times as fast as the reference the solver is
 * @param rounds in how many rounds the two took turns
 */
public record Comparison(
        String family, int size, String solver, String reference, Estimate speedUp, Verdict verdict, int rounds) {

    Comparison with(Verdict decided) {
        return new Comparison(family, size, solver, reference, speedUp, decided, rounds);
    }

    Comparison reversed() {
        return new Comparison(family, size, reference, solver, speedUp.inverse(), verdict.reversed(), rounds);
    }
}

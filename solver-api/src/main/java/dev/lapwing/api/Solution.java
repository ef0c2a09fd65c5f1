package dev.lapwing.api;

/** What a {@link Solver} answers. The arrays pass to the caller: the solver must not keep them. */
public sealed interface Solution {
    /**
     * A least-cost matching, with the potentials u and v that prove it: u[i] + v[j] ≤ c[i][j], with equality on the
     * chosen pairs. If there are more columns than rows, v ≤ 0, and v = 0 on unassigned columns.
     *
     * @param columnOfRow each row's column
     * @param rowPotentials u; empty without {@link Trait#POTENTIALS}
     * @param columnPotentials v; empty without {@link Trait#POTENTIALS}
     */
    record Optimal(int[] columnOfRow, double[] rowPotentials, double[] columnPotentials) implements Solution {
        /** A matching without potentials. */
        public Optimal(int[] columnOfRow) {
            this(columnOfRow, new double[0], new double[0]);
        }
    }

    /**
     * No matching gives every row a column.
     *
     * @param rows a Hall witness: rows that together are allowed fewer columns than they number; may be empty
     */
    record Infeasible(int[] rows) implements Solution {
        /** No witness: Lapwing will look for one. */
        public Infeasible() {
            this(new int[0]);
        }
    }
}

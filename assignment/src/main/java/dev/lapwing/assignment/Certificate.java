package dev.lapwing.assignment;

/** A matching of the standard form, with its potentials. */
record Certificate(int[] columnOfRow, Potentials rowPotentials, Potentials columnPotentials) {
    /** Of an answer to a problem that was posed in standard form. */
    static Certificate of(Assignment assignment) {
        return new Certificate(assignment.columnOfRow(), assignment.rowPotentials(), assignment.columnPotentials());
    }
}

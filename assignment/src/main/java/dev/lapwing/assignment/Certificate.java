package dev.lapwing.assignment;

/** A matching of the standard form, with its potentials. */
record Certificate(int[] columnOfRow, Potentials rowPotentials, Potentials columnPotentials) {}

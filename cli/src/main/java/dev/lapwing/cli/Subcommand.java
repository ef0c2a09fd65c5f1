package dev.lapwing.cli;

import java.io.IOException;

/** A command whose options picocli has filled in. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Terminal terminal) throws IOException;
}

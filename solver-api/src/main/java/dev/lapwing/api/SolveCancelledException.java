package dev.lapwing.api;

import java.util.concurrent.CancellationException;

/** A solve stopped because its thread was interrupted or its time was up. The interrupt flag stays as it was. */
public final class SolveCancelledException extends CancellationException {
    private static final long serialVersionUID = 1;

    SolveCancelledException(String message) {
        super(message);
    }
}

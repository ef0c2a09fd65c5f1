package dev.lapwing.instances.io.reading;

import dev.lapwing.instances.io.BadInputException;
import java.util.List;

/**
 * Why a file was refused, and the flags for each likely reading, the likeliest first. They have not been tried yet.
 *
 * @param refusal the exception that was thrown, whose message has the cause alone
 */
public record Doubt(BadInputException refusal, List<Way> ways) {}

package dev.lapwing.bench.race;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of an experiment in {@code count} parts, counted from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("a shard is I/N with I from 1 to N, not '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The least number above this one that is the shard's own. Every Nth is, so that no two shards use the same. */
    public int nextAfter(int number) {
        return number + 1 + Math.floorMod(index - number - 1, count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}

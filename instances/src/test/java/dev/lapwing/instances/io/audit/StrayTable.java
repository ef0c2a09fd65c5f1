package dev.lapwing.instances.io.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generated table in one of three layouts, with stray lines and columns, and the pairs that its writer means. */
final class StrayTable {
    private static final List<String> PEOPLE = List.of(
            "Alba", "Bruno", "Cleo", "Dario", "Edda", "Femi", "Greta", "Hugo", "Ines", "Jory", "Max Weber", "Min");
    private static final List<List<String>> THINGS = List.of(
            List.of("Pottery", "Rowing", "Chess", "Drama", "Baking"),
            List.of("Project 1", "Project 2", "Project 3", "Project 4", "Project 5"),
            List.of("Topic 1", "Topic 2", "Topic 3", "Topic 4", "Topic 5"));

    /** The costs of each person's allowed pairs, by the thing. */
    final List<Map<String, Double>> meant = new ArrayList<>();

    private final Random random;
    private final List<String> things;
    private final List<String> header = new ArrayList<>();
    private final List<List<String>> body = new ArrayList<>();
    private final List<String> below = new ArrayList<>();

    StrayTable(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        things = pick(THINGS);
        List<String> people = shuffled(PEOPLE).subList(0, 5 + random.nextInt(7));
        switch (random.nextInt(4)) {
            case 0 -> matrix(people, false);
            case 1 -> matrix(people, true);
            case 2 -> pairs(people);
            default -> wishes(people);
        }
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private boolean sometimes() {
        return random.nextInt(3) == 0;
    }

    private List<String> shuffled(List<String> items) {
        List<String> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private void addColumn(int index, String heading, IntFunction<String> cell) {
        header.add(index, heading);
        for (int k = 0; k < body.size(); k++) {
            body.get(k).add(index, cell.apply(k));
        }
    }

    private void matrix(List<String> people, boolean isGrid) {
        header.add("Name");
        things.forEach(thing -> header.add(isGrid ? "Your ranking [" + thing + "]" : thing));
        for (String person : people) {
            List<String> order = shuffled(things);
            Map<String, Double> costs = new HashMap<>();
            List<String> line = new ArrayList<>(List.of(person));
            for (String thing : things) {
                int cost = isGrid ? order.indexOf(thing) + 1 : 1 + random.nextInt(9);
                costs.put(thing, (double) cost);
                line.add(
                        isGrid
                                ? List.of("First", "Second", "Third", "Fourth", "Fifth")
                                                .get(cost - 1) + " choice"
                                : Integer.toString(cost));
            }
            meant.add(costs);
            body.add(line);
        }
        if (sometimes()) {
            addColumn(
                    random.nextBoolean() ? 1 : header.size(),
                    pick(List.of("Year", "Age", "Grade level", "GPA")),
                    k -> Integer.toString(1 + random.nextInt(4)));
        }
        if (isGrid) {
            respond();
        } else if (sometimes()) {
            body.add(IntStream.range(0, header.size())
                    .mapToObj(k ->
                            k == 0 ? pick(List.of("Max students", "Seats", "Group size", "Places available")) : "3")
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        addRemarks();
    }

    private void pairs(List<String> people) {
        header.addAll(List.of("reviewer", "topic", "cost"));
        List<Boolean> conflicts = new ArrayList<>();
        boolean marks = random.nextBoolean();
        for (String person : people) {
            Map<String, Double> costs = new HashMap<>();
            for (String thing : things) {
                int cost = random.nextInt(20);
                boolean conflict = marks && !costs.isEmpty() && random.nextInt(5) == 0;
                conflicts.add(conflict);
                if (!conflict) {
                    costs.put(thing, (double) cost);
                }
                body.add(new ArrayList<>(List.of(person, thing, Integer.toString(cost))));
            }
            meant.add(costs);
        }
        if (sometimes()) {
            addColumn(3, "track", k -> k % things.size() < 2 ? "theory" : "systems");
        }
        if (marks) {
            List<String> mark = pick(List.of(
                    List.of("conflict", "conflict", ""),
                    List.of("COI", "1", "0"),
                    List.of("allowed", "no", "yes"),
                    List.of("status", "declined", "ok"),
                    List.of("eligible", "FALSE", "TRUE")));
            addColumn(header.size(), mark.get(0), k -> mark.get(conflicts.get(k) ? 1 : 2));
        }
        addRemarks();
    }

    private void wishes(List<String> people) {
        header.addAll(List.of(
                "Name",
                pick(List.of("1st choice", "Top choice", "Favourite")),
                "2nd choice",
                pick(List.of("3rd choice", "Reserve choice", "Backup"))));
        for (String person : people) {
            List<String> order = sometimes() ? things : shuffled(things);
            meant.add(Map.of(order.get(0), 1.0, order.get(1), 2.0, order.get(2), 3.0));
            body.add(new ArrayList<>(List.of(person, order.get(0), order.get(1), order.get(2))));
        }
        if (sometimes()) {
            addColumn(1, "Year", k -> Integer.toString(7 + k % 3));
        }
        respond();
        addRemarks();
    }

    /** Perhaps adds the times of a form, in either order, with a response that was sent again and a namesake. */
    private void respond() {
        if (sometimes()) {
            return;
        }
        addColumn(1, "Class", k -> "9" + (char) ('A' + k % 2));
        if (sometimes()) {
            List<String> earlier = new ArrayList<>(body.get(2));
            Collections.swap(earlier, header.size() - 2, header.size() - 3);
            body.add(0, earlier);
        } else if (sometimes()) {
            body.get(3).set(0, body.get(0).get(0));
        }
        String layout = pick(List.of(
                "2026-09-%02d 09:12:41",
                "%02d/09/2026 09:12:41", "9/%d/2026 9:12:41", "2026/09/%02d 9:12:41 AM GMT+1"));
        addColumn(0, "Timestamp", k -> layout.formatted(8 + k));
        if (random.nextBoolean()) {
            Collections.reverse(body);
        }
    }

    private void addRemarks() {
        if (sometimes()) {
            addColumn(header.size(), "Comments", k -> k % 3 == 1 ? pick(List.of("thanks", "prefers mornings")) : "");
        }
        if (sometimes()) {
            below.addAll(List.of("", "Collected in May"));
        }
    }

    String text() {
        String separator = pick(List.of(",", ";", "\t"));
        return Stream.of(
                        sometimes() ? Stream.of("Autumn allocation", "") : Stream.<String>empty(),
                        Stream.concat(Stream.of(header), body.stream()).map(line -> String.join(separator, line)),
                        below.stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}

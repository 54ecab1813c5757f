package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.roads.extract.Obstacle.Kind;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;

/** Counts the obstacles on an extract's roads by their tag, and puts them into words. */
final class ObstacleTally {
    private static final int MOST_EXAMPLES = 3;
    private static final int MOST_TAGS_OF_DAMAGE = 10;
    private static final int MOST_OTHER_TAGS = 4;
    private static final int MOST_LETTERS = 60;

    private static final class Count {
        final List<String> examples = new ArrayList<>();
        int total;
    }

    private final Map<Obstacle, Count> counts = new LinkedHashMap<>();

    void add(Obstacle obstacle, ReaderElement element) {
        Count count = counts.computeIfAbsent(obstacle, unused -> new Count());
        if (++count.total <= MOST_EXAMPLES) {
            String name = element.getTag("name", element.getTag("ref", ""));
            count.examples.add(element.getType().name().toLowerCase(Locale.ROOT) + " "
                    + XmlFile.idInFile(element.getId()) + (name.isEmpty() ? "" : " " + Wording.quote(oneLine(name))));
        }
    }

    List<String> warnings() {
        return Stream.concat(
                        list(Set.of(Kind.SEVERED, Kind.BLOCKED), true)
                                .map(list -> "it marks roads as damaged or blocked, and they are treated as closed: "
                                        + list + ". If one is open again, take its tag off."),
                        list(Set.of(Kind.DAMAGED), true)
                                .map(list -> "it marks lesser damage, which is treated as passable: " + list
                                        + ". If one is not, close it with --closed."))
                .toList();
    }

    List<String> notes() {
        return Stream.concat(
                        list(Set.of(Kind.BARRED, Kind.GATED), false)
                                .map(list -> "closed by barriers, limits and disuse: " + list),
                        list(Set.of(Kind.UNCERTAIN), false).map(list -> "taken as open: " + list))
                .toList();
    }

    /** Returns one list of the commonest tags of these kinds, or none. */
    private Stream<String> list(Set<Kind> kinds, boolean withExamples) {
        List<Map.Entry<Obstacle, Count>> tags = counts.entrySet().stream()
                .filter(entry -> kinds.contains(entry.getKey().kind()))
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().total))
                .toList();
        int most = withExamples ? MOST_TAGS_OF_DAMAGE : MOST_OTHER_TAGS;
        int rest = tags.stream()
                .skip(most)
                .mapToInt(entry -> entry.getValue().total)
                .sum();
        String named = tags.stream()
                .limit(most)
                .map(entry -> describe(entry.getKey(), entry.getValue(), withExamples))
                .collect(Collectors.joining(", "));
        return tags.isEmpty()
                ? Stream.empty()
                : Stream.of(named + (rest == 0 ? "" : " and " + Figures.count(rest) + " more"));
    }

    private static String describe(Obstacle obstacle, Count count, boolean withExamples) {
        String examples = (count.total > MOST_EXAMPLES ? "such as " : "") + String.join(", ", count.examples);
        return Figures.count(count.total) + " with " + oneLine(obstacle.tag())
                + (withExamples ? " (" + examples + ")" : "");
    }

    private static String oneLine(String text) {
        return text.codePoints()
                .limit(MOST_LETTERS)
                .mapToObj(letter -> Character.isISOControl(letter) ? " " : Character.toString(letter))
                .collect(Collectors.joining());
    }
}

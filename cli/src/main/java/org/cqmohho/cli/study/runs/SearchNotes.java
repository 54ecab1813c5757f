package org.cqmohho.cli.study.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.Tuning;

/** What a study's tables would not show: a contender that stands for another search, or a setting that does nothing. */
public final class SearchNotes {
    private SearchNotes() {}

    /** The lines to print before a study. A setting is warned of only if it changes none of the contenders. */
    public static List<String> of(List<Target> targets, List<Contender> contenders) {
        List<Contender> builtIn =
                contenders.stream().filter(one -> one.outside().isEmpty()).toList();
        return targets.stream()
                .flatMap(target -> target.searched().stream().flatMap(problem -> of(target, problem, builtIn)))
                .distinct()
                .toList();
    }

    private static Stream<String> of(Target target, Problem problem, List<Contender> contenders) {
        List<String> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<String> effective = new ArrayList<>();
        for (Contender contender : contenders) {
            Solver.Builder builder = target.fill(Solver.builder(problem), contender, () -> false);
            Solver solver = builder.build();
            Algorithm algorithm = contender.algorithm();
            if (!solver.searchName().equals(algorithm.id())) {
                lines.add("note: on " + target.name() + ", " + algorithm.id() + " stands for " + solver.searchName()
                        + ".");
            }
            warnings.addAll(solver.warnings());
            Tuning tuning = builder.settings().tuning();
            Tuning.keys().stream()
                    .filter(key -> !tuning.get(key).equals(Tuning.defaults().get(key)))
                    .filter(key -> solver.warnings().stream().noneMatch(warning -> names(warning, key)))
                    .forEach(effective::add);
        }
        warnings.stream()
                .filter(warning -> effective.stream().noneMatch(key -> names(warning, key)))
                .forEach(warning -> lines.add("warning: " + warning));
        return lines.stream();
    }

    private static boolean names(String warning, String key) {
        return warning.contains("setting " + key + " ");
    }
}

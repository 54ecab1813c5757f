package org.cqmohho.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.study.runs.Effort;
import org.cqmohho.cli.study.runs.Variation;
import picocli.CommandLine.ParseResult;

/** What all the runs of a comparison share, as the journal files it and as the summary tells it. */
record Conditions(SearchOptions search, List<Variation> variations, ParseResult parsed) {
    /** These choose which runs are made and where, and change none of them. */
    private static final Set<String> NEUTRAL = Set.of(
            "--out",
            "--runs",
            "--seed",
            "--algorithms",
            "--vary",
            "--threads",
            "--restart",
            "--fronts",
            "--reference",
            "--quality",
            "--classpath");

    /** These are told in words. */
    private static final Set<String> BUDGETS = Set.of("--evaluations", "--iterations", "--time-limit");

    Effort effort() {
        if (search.evaluations().isPresent() || varies(Variation.EVALUATIONS)) {
            return Effort.EVALUATIONS;
        }
        if (search.timeLimit().isPresent()) {
            return Effort.SECONDS;
        }
        return search.iterations().isPresent() || varies(Variation.ITERATIONS) ? Effort.ITERATIONS : Effort.EVALUATIONS;
    }

    /** Differs wherever a run of the same version, target, contender and seed might. */
    String key() {
        return effort() + " " + flags(Set.of());
    }

    String describe(int seeds) {
        String flags = flags(BUDGETS);
        return (seeds == 1
                        ? "One run of each, with seed " + search.seed()
                        : seeds + " runs of each, with seeds " + search.seed() + " to " + (search.seed() + seeds - 1))
                + ", at " + budget() + "." + (flags.isEmpty() ? "" : " Options: " + flags + ".") + " cqmohho "
                + Version.current() + ".";
    }

    private String budget() {
        if (varies(Variation.EVALUATIONS) || varies(Variation.ITERATIONS)) {
            return "the budget that each row names";
        }
        List<String> limits = new ArrayList<>();
        search.evaluations().ifPresent(limit -> limits.add("equal evaluations (" + Figures.count(limit) + ")"));
        search.timeLimit()
                .ifPresent(limit -> limits.add("equal time (" + Figures.exactReal(limit.toNanos() / 1e9) + " s)"));
        search.iterations()
                .ifPresent(limit ->
                        limits.add("equal iterations (" + Figures.count(limit) + "), which cost unequal evaluations"));
        if (limits.isEmpty()) {
            return "equal evaluations";
        }
        return String.join(" or ", limits) + (limits.size() > 1 ? ", whichever comes first" : "");
    }

    private boolean varies(String key) {
        return variations.stream().anyMatch(variation -> variation.key().equals(key));
    }

    private String flags(Set<String> leftOut) {
        return parsed.matchedOptionsSet().stream()
                .filter(option -> !NEUTRAL.contains(option.longestName()) && !leftOut.contains(option.longestName()))
                .map(option -> option.longestName() + " " + String.join(" ", option.originalStringValues()))
                .sorted()
                .collect(Collectors.joining(" "));
    }
}

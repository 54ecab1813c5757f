package org.cqmohho;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cqmohho.internal.algorithm.single.SingleObjectiveSearch;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.space.Permutation;
import org.cqmohho.internal.space.Space;

/** Which search serves a problem. The default algorithm leaves some kinds of problem to searches of other names. */
enum Method {
    /** The algorithm that the settings name. */
    AS_NAMED("", ""),
    /** The default's form for one objective. */
    SOLO_HAWKS("", "with one objective"),
    /** An evolution strategy and a coordinate search, for one objective of mostly real variables. */
    MATRIX_ADAPTATION("matrix-adaptation", "with one objective"),
    SURROGATE("surrogate-ga", "for a costly function"),
    ELITIST("elitist-ga", "for a small space or budget");

    // Up to so many points, or so many evaluations of numbers of which some are whole, the hawks are too many.
    private static final long SMALL_SPACE = 1 << 16;
    private static final long SMALL_BUDGET = 2000;

    /** The surrogate sees a permutation as so many choices, which serves only where it has few items. */
    private static final int MOST_ITEMS_FOR_SURROGATE = 8;

    private final String ownName;
    private final String occasion;

    Method(String ownName, String occasion) {
        this.ownName = ownName;
        this.occasion = occasion;
    }

    static Method of(Problem problem, SolverSettings settings) {
        if (settings.algorithm() != Algorithm.CQ_MOHHO) {
            return AS_NAMED;
        }
        Space space = problem.signature().space();
        int items =
                Arrays.stream(space.permutations()).mapToInt(Permutation::size).sum();
        if (problem.isCostly() && items <= Math.max(MOST_ITEMS_FOR_SURROGATE, space.variables() / 2)) {
            return SURROGATE;
        }
        if (problem.objectives() == 1 && SingleObjectiveSearch.suits(space)) {
            return MATRIX_ADAPTATION;
        }
        boolean brief = settings.evaluations().orElse(Long.MAX_VALUE) <= SMALL_BUDGET && space.coarseShare() < 0.5;
        if (space.hasWholeVariables() && items == 0 && (brief || space.size() <= SMALL_SPACE)) {
            return ELITIST;
        }
        if (problem.objectives() == 1) {
            return space.hasWholeVariables() ? SOLO_HAWKS : ELITIST;
        }
        return AS_NAMED;
    }

    String nameUnder(SolverSettings settings) {
        return ownName.isEmpty() ? settings.algorithm().id() : ownName;
    }

    /** A sentence for each setting that is not at its default, and yet changes nothing. */
    List<String> warnings(Problem problem, SolverSettings settings) {
        Tuning tuning = settings.tuning();
        return Arrays.stream(Parameter.values())
                .filter(setting ->
                        !tuning.get(setting.key()).equals(Tuning.defaults().get(setting.key())))
                .filter(setting -> !whyIgnored(setting, problem, settings).isEmpty())
                .map(setting -> "the setting " + setting.key() + " does nothing, since "
                        + whyIgnored(setting, problem, settings) + ". Leave it out.")
                .toList();
    }

    /** The end of a sentence, or nothing for a setting that has an effect. */
    private String whyIgnored(Parameter setting, Problem problem, SolverSettings settings) {
        if (!setting.affects(settings.algorithm().id())) {
            return "it is no setting of " + settings.algorithm().id();
        }
        if (!reads().contains(setting)) {
            return occasion + " the search is " + (ownName.isEmpty() ? "a form of " : "") + nameUnder(settings)
                    + ", which has no such part";
        }
        if (settings.algorithm() != Algorithm.CQ_MOHHO) {
            return "";
        }
        Space space = problem.signature().space();
        boolean ordered = IntStream.range(0, space.variables()).anyMatch(variable -> !space.isUnordered(variable));
        boolean numbers = IntStream.range(0, space.variables()).anyMatch(space::isNumber);
        boolean permuted = IntStream.range(0, space.variables()).allMatch(at -> space.kind(at) == Space.Kind.PERMUTED);
        return switch (setting) {
            case ORDER_MODELS -> space.permutations().length > 0 ? "" : "the problem has no permutation";
            case GRADIENT_STEPS, RELATIVE_SIEGES -> ordered ? "" : "the problem has no number or switch";
            case STEP_MEMORY -> numbers ? "" : "the problem has no real or integer";
            case OBSERVATIONS, SPARSE_OBSERVATION -> permuted ? "the problem has only permutations" : "";
            default -> "";
        };
    }

    private Set<Parameter> reads() {
        return switch (this) {
            case AS_NAMED -> EnumSet.allOf(Parameter.class);
            case SOLO_HAWKS ->
                EnumSet.complementOf(EnumSet.of(Parameter.SUBPOPULATIONS, Parameter.OWN_PREY, Parameter.DIRECTIONS));
            case MATRIX_ADAPTATION -> EnumSet.of(Parameter.SPARSE_OBSERVATION, Parameter.GRADIENT_STEPS);
            case SURROGATE, ELITIST -> EnumSet.noneOf(Parameter.class);
        };
    }
}

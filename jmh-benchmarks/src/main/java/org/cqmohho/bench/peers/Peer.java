package org.cqmohho.bench.peers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cqmohho.Problem;

/** Another library's algorithm. Both libraries keep one global generator, so run one peer at a time. */
enum Peer {
    JMETAL_NSGA2(JmetalRuns::nsga2),
    JMETAL_SMPSO(JmetalRuns::smpso),
    JMETAL_MOEAD(JmetalRuns::moead),
    MOEA_NSGA2(MoeaRuns::nsga2),
    MOEA_SMPSO(MoeaRuns::smpso),
    MOEA_MOEAD(MoeaRuns::moead),
    MOEA_NSGA3(MoeaRuns::nsga3),
    MOEA_GDE3(MoeaRuns::gde3),
    MOEA_GA(MoeaRuns::geneticAlgorithm);

    /** The most points of any front that is compared. */
    static final int POINTS = 100;

    private interface Runner {
        double[][] run(Problem problem, int population, long seed, Stop stop);
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final Runner runner;

    Peer(Runner runner) {
        this.runner = runner;
    }

    /** Those for reals and several objectives. Only jMetal's MOEA/D takes no constraints. */
    static List<Peer> able(Problem problem) {
        return Arrays.stream(values())
                .filter(peer -> peer != MOEA_GA)
                .filter(peer -> peer != JMETAL_MOEAD || problem.constraints() == 0)
                .toList();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Optional<Peer> find(String id) {
        return Arrays.stream(values()).filter(peer -> peer.id().equals(id)).findFirst();
    }

    /** Returns the objectives of the feasible, non-dominated points that it ends with. */
    double[][] run(Problem problem, int population, long seed, Stop stop) {
        return runner.run(problem, population, seed, stop);
    }
}

package org.cqmohho.internal.siting;

import java.util.stream.IntStream;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.CaseSource;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Network;

/** Estimates the heap that a search takes, before any of it is allocated. */
public final class Footprint {
    private Footprint() {}

    /** The bytes of a search, its network and one front, roughly. */
    public static double bytes(CaseSource source, double slots, SolverSettings settings) {
        Measures measures = source.measures();
        int goals = measures.goals();
        double centers = source.centers();
        double sites = source.sites();
        boolean capacities = IntStream.range(0, source.centers())
                .anyMatch(center -> source.capacity(center, 0) < Double.POSITIVE_INFINITY);
        double shares = source.splits() ? 12.0 * Network.maxSideShares(source.centers(), measures.count()) : 0;
        double plan = 4 * sites + centers + shares;
        double members = goals == 1 ? 5 : measures.needsCaps() ? 8 * goals + 6 : 22;
        double solutions = PlanArchive.capacityFor(settings.archive(), goals) + HawkPlans.ROUND + 3 * members;
        double hawks = 8 * centers * SiteSearch.hawksHeld(settings, source.centers());
        return (1 + 12 * columns(measures)) * slots
                + solutions * (plan + (capacities ? 12 * centers : 0) + 200)
                + (goals == 1 ? 1 : settings.archive()) * plan
                + members * (24 * sites + 36 * centers + 70_000)
                + settings.threads() * perThread(source, slots)
                + hawks
                + 1e6;
    }

    private static long columns(Measures measures) {
        return IntStream.range(0, measures.count())
                .filter(measure -> measures.all().get(measure).linkColumn() == measure)
                .count();
    }

    private static double perThread(CaseSource source, double slots) {
        Measures measures = source.measures();
        boolean capped = IntStream.range(0, measures.count())
                .anyMatch(measure -> measures.limit(measure) < Double.POSITIVE_INFINITY
                        || (measures.goals() > 1 && measures.needsCaps()));
        double options = 2.0 * source.sites() + Math.min(slots, 8.0 * source.sites() + 100.0 * source.centers());
        double perSlot = 5 + (capped || source.goesToNearest() ? 4 : 0) + (capped || source.splits() ? 8 : 0);
        double inverse = source.splits() ? 8 * Math.pow(Math.min(1000, Network.VERTICES * source.centers()), 2) : 0;
        return perSlot * slots
                + (capped ? 40 + 8 * measures.goals() : 40) * options
                + 200.0 * source.sites()
                + 450.0 * source.centers()
                + inverse;
    }
}

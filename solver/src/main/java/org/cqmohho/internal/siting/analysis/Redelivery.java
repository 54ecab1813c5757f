package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * The loss of a center where deliveries are only decided once the need is known: the best deliveries of the layout that
 * is left, beside those of the whole one. Immutable.
 */
final class Redelivery implements Aftermath {
    /** Two searches may differ by this part of what they measure, and mean the same. */
    private static final double NOISE = 2e-6;

    private final SitingCase sitingCase;
    private final int lost;
    private final Assessment before;
    private final BestDeliveries after;

    /** What each site is expected to get less; none where it gets more. */
    private final Fuzzy[] shortfalls;

    /** What some sites get more is taken from others, and is not lost. This part of the shortfalls is. */
    private final double lostPart;

    Redelivery(SitingCase sitingCase, int lost, Assessment before, BestDeliveries after) {
        this.sitingCase = sitingCase;
        this.lost = lost;
        this.before = before;
        this.after = after;
        shortfalls = new Fuzzy[sitingCase.sites().size()];
        Arrays.fill(shortfalls, Fuzzy.ZERO);
        double net = 0;
        double needed = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (int site : sitingCase.sitesIn(scenario)) {
                double less =
                        before.received(scenario, site) - after.assessment().received(scenario, site);
                Fuzzy expected = sitingCase.demand(scenario, site).times(sitingCase.probability(scenario));
                shortfalls[site] = less > NOISE ? shortfalls[site].plus(expected.times(less)) : shortfalls[site];
                net += less * crisp(expected);
                needed += crisp(expected);
            }
        }
        double gross = Arrays.stream(shortfalls).mapToDouble(this::crisp).sum();
        lostPart = net > NOISE * needed ? Math.min(1, net / gross) : 0;
    }

    private double crisp(Fuzzy number) {
        return number.crisp(sitingCase.settings().gmirK());
    }

    @Override
    public Plan plan() {
        return after.plan();
    }

    /** What the lost center and its stock cost stays spent. */
    @Override
    public double added(Goal measure) {
        Center center = sitingCase.centers().get(lost);
        double spent =
                measure.ofOpening(center, sitingCase.settings().gmirK()) + before.stock(lost) * measure.ofStock(center);
        double growth = after.assessment().value(measure) + spent - before.value(measure);
        return growth > NOISE * before.value(measure) ? growth : 0;
    }

    @Override
    public List<Integer> unserved() {
        return IntStream.range(0, shortfalls.length)
                .filter(site -> lostPart > 0 && shortfalls[site].high() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(site ->
                        -crisp(shortfalls[site]) * sitingCase.sites().get(site).urgency()))
                .toList();
    }

    @Override
    public Fuzzy unservedDemand() {
        return Arrays.stream(shortfalls).reduce(Fuzzy.ZERO, Fuzzy::plus).times(lostPart);
    }

    @Override
    public boolean isProved() {
        return after.isProved();
    }

    @Override
    public Optional<Center> replacement() {
        return Optional.empty();
    }
}

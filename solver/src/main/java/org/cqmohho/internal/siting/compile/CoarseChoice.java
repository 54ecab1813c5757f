package org.cqmohho.internal.siting.compile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.Tactics;
import org.cqmohho.internal.siting.assign.SingleSourceAssigner;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Clusters;
import org.cqmohho.internal.siting.model.CoarseSource;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.siting.DeliveryRule;

/** Decides whether a model's search begins on a coarse model, and builds that. */
final class CoarseChoice {
    private static final int CLUSTERS_PER_CENTER = 6;

    private static final int SEVERAL = 6;

    private CoarseChoice() {}

    /** How many clusters a source would be given at first; 0 for none. A cluster must not mix sets of deliveries. */
    static int clusters(CrispCase source) {
        return source.needs().areOneSet()
                ? Clusters.wanted(source.demands(), source.centers(), CLUSTERS_PER_CENTER)
                : 0;
    }

    /**
     * A cluster is many demands, so it may be shared even if none of them may. Whole clusters are quicker to assign,
     * though, and are kept wherever they are easy to pack.
     */
    private static DeliveryRule coarseRule(DeliveryRule rule, FlatModel model, Clusters clusters) {
        if (rule == DeliveryRule.NEAREST) {
            return rule;
        }
        double cluster = 1.0 / clusters.count();
        return model.priceCount() == 0 || packEasily(model, cluster, cluster, false)
                ? DeliveryRule.SINGLE
                : DeliveryRule.SPLIT;
    }

    /** Among many small demands, serving each whole loses next to nothing even where they may be shared. */
    private static boolean servesWhole(DeliveryRule rule, FlatModel model) {
        if (rule != DeliveryRule.SPLIT) {
            return rule == DeliveryRule.SINGLE;
        }
        double largest = model.size(model.largest(0)) / model.totalQuantity(model.vertices() - 1);
        return model.priceCount() == 0
                || packEasily(model, largest, 2.0 / model.demands(), model.quantityToHold(0) == 0);
    }

    /** Whether most centers hold several pieces of this part of all demand, and all do even if each wastes some. */
    private static boolean packEasily(FlatModel model, double piece, double waste, boolean mayFallShort) {
        double[] shares = IntStream.range(0, model.centers())
                .filter(center -> model.firstBlock(center) < model.firstBlock(center + 1))
                .mapToDouble(model::centerShare)
                .sorted()
                .toArray();
        double held = Arrays.stream(shares, Math.max(0, shares.length - model.maxOpen()), shares.length)
                .map(share -> Math.max(0, share - waste))
                .sum();
        return shares.length == 0 || ((mayFallShort || held >= 1) && shares[shares.length / 2] >= SEVERAL * piece);
    }

    /** A model that may be solved exactly is searched as it is. */
    static SiteSearch search(
            CrispCase source,
            FlatModel model,
            DeliveryRule rule,
            SolverSettings settings,
            boolean localSearch,
            RunState state) {
        Tactics tactics = new Variant(source, rule).tactics(model);
        Clusters clusters =
                clusters(source) > 0 && tactics.enumeration().isEmpty() ? new Clusters(model, clusters(source)) : null;
        if (clusters == null || !Clusters.shrinkEnough(model.demands(), clusters.count())) {
            return new SiteSearch(model, tactics, settings, localSearch, state);
        }
        CoarseSource coarseSource = new CoarseSource(source, model, clusters);
        Variant variant = new Variant(coarseSource, coarseRule(rule, model, clusters));
        FlatModel coarse = new FlatModel(coarseSource, new Blocks(coarseSource), variant.deliveries());
        return SiteSearch.coarseFirst(
                new Coarsening(model, coarse, clusters),
                servesWhole(rule, model) ? tactics.assigningBy(SingleSourceAssigner::withoutProgram) : tactics,
                variant.tactics(coarse),
                settings,
                localSearch,
                state);
    }
}

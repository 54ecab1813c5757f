package org.cqmohho.internal.algorithm.hawks;

import java.util.Arrays;
import org.cqmohho.internal.algorithm.orders.Edit;
import org.cqmohho.internal.algorithm.orders.Pairs;
import org.cqmohho.internal.algorithm.orders.Reordering;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.space.Permutation;
import org.cqmohho.internal.space.SeenPoints;
import org.jspecify.annotations.Nullable;

/** The moves for permutations. Each changes one of the problem's permutations, and leaves all else as it is. */
final class OrderMoves {
    /** Keeps the weight of an objective finite for a hawk whose ray has none of it. */
    private static final double LEAST_SHARE = 0.05;

    private final Points points;
    private final Archive archive;
    private final ReferenceRays rays;
    private final Permutation[] permutations;
    private final Reordering[] reorderings;
    private final double[] aim;
    private final boolean[] wanted;

    OrderMoves(Search search, Signature signature, ReferenceRays rays, SeenPoints seen) {
        this.rays = rays;
        points = search.points();
        archive = search.archive();
        permutations = Arrays.stream(signature.space().permutations())
                .filter(permutation -> permutation.size() > 1)
                .toArray(Permutation[]::new);
        aim = new double[signature.objectives()];
        reorderings = Arrays.stream(permutations)
                .map(each -> new Reordering(each, points, aim.length, search.population(), seen, search.random()))
                .toArray(Reordering[]::new);
        wanted = new boolean[signature.variables()];
    }

    boolean hasAny() {
        return permutations.length > 0;
    }

    void reset() {
        for (Reordering reordering : reorderings) {
            reordering.reset();
        }
    }

    void learn(int trials) {
        for (Reordering reordering : reorderings) {
            for (int trial = 0; trial < trials; trial++) {
                reordering.learn(trial);
            }
        }
    }

    /** An edit of the center: any, or one that a model of these pairs expects to suit the hawk's trade-off. */
    Move edit(Edit.Kind kind, @Nullable Pairs guide) {
        return (trial, pool) -> {
            aimFor(pool.hawk());
            reorderings[pool.random().nextInt(reorderings.length)].make(trial, pool.center(), kind, guide, aim);
        };
    }

    /** Puts the items of a stretch of the center into the order that they have in a mate. */
    void inheritOrder(int trial, MatingPool pool) {
        Permutation permutation = permutations[pool.random().nextInt(permutations.length)];
        int mate = pool.mateBesides(pool.center());
        int one = pool.random().nextInt(permutation.size());
        int other = pool.random().nextInt(permutation.size());
        int next = Math.min(one, other);
        points.copyVariables(pool.center(), trial);
        Arrays.fill(wanted, 0, permutation.size(), false);
        for (int place = next; place <= Math.max(one, other); place++) {
            wanted[permutation.item(points, trial, place)] = true;
        }
        for (int place = 0; place < permutation.size(); place++) {
            int item = permutation.item(points, mate, place);
            if (wanted[item]) {
                wanted[item] = false;
                points.setVariable(trial, permutation.first() + next++, item);
            }
        }
    }

    private void aimFor(int hawk) {
        aim[0] = 1;
        for (int objective = 0; aim.length > 1 && objective < aim.length; objective++) {
            double range = archive.size() < 2 ? 0 : archive.greatest(objective) - archive.least(objective);
            aim[objective] = 1 / ((range > 0 ? range : 1) * (rays.share(hawk, objective) + LEAST_SHARE));
        }
    }
}

package org.cqmohho.internal.algorithm.orders;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Permutation;
import org.cqmohho.internal.space.SeenPoints;
import org.jspecify.annotations.Nullable;

/**
 * Makes trials by editing one permutation of a row: at random, or as a {@link PairModel} advises. Every edit teaches
 * the models that can follow it. They only choose among edits, so one that does not suit the problem misleads nobody.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
public final class Reordering {
    /** Beyond this, a model has more pairs than most budgets have evaluations, and would take megabytes. */
    private static final int MOST_MODELLED = 500;

    private static final Pairs[] PAIRS = Pairs.values();
    private static final int TRIES_FOR_A_NEW_POINT = 4;

    private static final int LEAST_CANDIDATES = 8;
    private static final int NONE = -1;

    private final Permutation permutation;
    private final Points points;
    private final SeenPoints seen;
    private final RandomStream random;
    private final int size;
    private final int candidates;
    private final int objectives;
    private final PairModel[] models;
    private final Edit edit = new Edit();
    private final int[] ring;
    private final int[] listed = new int[PairModel.WIDTH];
    private final double[] change;

    // The best candidates, the best first: their random numbers, and what the model predicts of them.
    private final long[] advice = new long[TRIES_FOR_A_NEW_POINT];
    private final double[] predictions = new double[TRIES_FOR_A_NEW_POINT];

    // By trial: its parent's objectives, its hash as it was made, and for each model its pairs or NONE.
    private final double[] parents;
    private final long[] hashes;
    private final int[] lessons;

    /** The permutation must have two items or more. */
    public Reordering(
            Permutation permutation, Points points, int objectives, int batch, SeenPoints seen, RandomStream random) {
        this.permutation = permutation;
        this.points = points;
        this.objectives = objectives;
        this.seen = seen;
        this.random = random;
        size = permutation.size();
        candidates = Math.max(LEAST_CANDIDATES, size / 2);
        models = new PairModel[size <= MOST_MODELLED ? PAIRS.length : 0];
        Arrays.setAll(models, any -> new PairModel(size, objectives, random));
        ring = new int[size + 2];
        change = new double[objectives];
        parents = new double[batch * objectives];
        hashes = new long[batch];
        lessons = new int[batch * models.length * PairModel.WIDTH];
    }

    public void reset() {
        for (PairModel model : models) {
            model.reset();
        }
        Arrays.fill(lessons, NONE);
    }

    /**
     * Writes into {@code trial} the parent with one edit: any, or with a {@code guide} the best of many for the sum of
     * the objectives times {@code aim}.
     */
    public void make(int trial, int parent, Edit.Kind kind, @Nullable Pairs guide, double[] aim) {
        for (int place = 0; place < size; place++) {
            ring[place + 1] = permutation.item(points, parent, place);
        }
        int advised = guide != null && models.length > 0 ? advise(kind, guide, aim) : 0;
        int tries = 0;
        do {
            edit.draw(kind, size, tries < advised ? advice[tries] : random.nextLong());
            points.copyVariables(parent, trial);
            edit.apply(permutation, points, trial);
            hashes[trial] = seen.key(points, trial);
        } while (++tries < TRIES_FOR_A_NEW_POINT && seen.contains(hashes[trial]));

        if (!points.isHopeless(parent)) {
            noteLessons(trial, parent);
        }
    }

    /** Learns from an evaluated trial if it was made here, and neither repaired nor moved to an unseen point since. */
    public void learn(int trial) {
        boolean measured = false;
        for (int model = 0; model < models.length; model++) {
            int at = (trial * models.length + model) * PairModel.WIDTH;
            measured = measured || (lessons[at] != NONE && measureChange(trial));
            if (lessons[at] != NONE && measured) {
                models[model].learn(lessons, at, change);
            }
            lessons[at] = NONE;
        }
    }

    /**
     * Keeps the best of some random edits, and returns how many. Whether the last item leads back to the first is not
     * known, so half the calls take it that it does.
     */
    private int advise(Edit.Kind kind, Pairs guide, double[] aim) {
        boolean closed = random.nextBoolean();
        ring[0] = closed ? ring[size] : size;
        ring[size + 1] = closed ? ring[1] : size;
        PairModel model = models[Arrays.binarySearch(PAIRS, guide)];
        int longest = guide == Pairs.PLACES ? size : size - 2;
        int kept = 0;
        Arrays.fill(predictions, Double.POSITIVE_INFINITY);
        for (int candidate = 0; candidate < candidates; candidate++) {
            long bits = random.nextLong();
            edit.draw(kind, size, bits);
            guide.list(edit, ring, size, listed, 0);
            double predicted = aim[0] * model.predict(listed, 0, 0);
            for (int objective = 1; objective < objectives; objective++) {
                predicted += aim[objective] * model.predict(listed, 0, objective);
            }
            if (predicted < predictions[advice.length - 1] && edit.to - edit.from <= longest) {
                keep(bits, predicted);
                kept++;
            }
        }
        return kept;
    }

    private void keep(long bits, double predicted) {
        int place = advice.length - 1;
        for (; place > 0 && predicted < predictions[place - 1]; place--) {
            advice[place] = advice[place - 1];
            predictions[place] = predictions[place - 1];
        }
        advice[place] = bits;
        predictions[place] = predicted;
    }

    private void noteLessons(int trial, int parent) {
        boolean inner = edit.from > 0 && edit.to < size;
        for (int model = 0; model < models.length; model++) {
            if (PAIRS[model].follows(edit.kind) && (inner || PAIRS[model] == Pairs.PLACES)) {
                PAIRS[model].list(edit, ring, size, lessons, (trial * models.length + model) * PairModel.WIDTH);
            }
        }
        for (int objective = 0; objective < objectives; objective++) {
            parents[trial * objectives + objective] = points.objective(parent, objective);
        }
    }

    private boolean measureChange(int trial) {
        double sum = 0;
        for (int objective = 0; objective < objectives; objective++) {
            change[objective] = points.objective(trial, objective) - parents[trial * objectives + objective];
            sum += change[objective];
        }
        return Double.isFinite(sum) && seen.key(points, trial) == hashes[trial];
    }
}

package org.cqmohho.tune;

import java.util.Optional;
import org.cqmohho.internal.algorithm.mixed.Region;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/** Makes of any proposal a point that is allowed, and for an exact problem new. Not thread-safe. */
final class Picker implements Region {
    /** Up to this size, a space is searched to its end for a new point. */
    private static final long SMALL_SPACE = 1 << 18;

    private static final int TRIES_IN_A_LARGE_SPACE = 20_000;

    private final TuningProblem problem;
    private final Domain domain;
    private final Space space;
    private final RandomStream random;
    private final Points scratch;
    private final SeenPoints seen;

    /** Holds one point at a time, since claiming it rounds it and makes its permutations valid. */
    private final SeenPoints rounder;

    /** The points of the space that were tried as stand-ins, before their repair. */
    private @Nullable SeenPoints tried;

    Picker(TuningProblem problem, long evaluations, RandomStream random) {
        this.problem = problem;
        this.random = random;
        domain = problem.domain();
        space = domain.space();
        scratch = new Points(1, space.box(), 2);
        seen = new SeenPoints(space, problem.isNoisy() ? 1 : evaluations, true, Kernels.scalar(), random);
        rounder = new SeenPoints(space, 1, true, Kernels.scalar(), random);
    }

    Space space() {
        return space;
    }

    SeenPoints seen() {
        return seen;
    }

    @Override
    public boolean admit(Points points, int row) {
        if (domain.isWholeSpace()) {
            return true;
        }
        double[] codes = read(points, row);
        if (!domain.admit(codes)) {
            return false;
        }
        write(codes, points, row);
        return true;
    }

    /** The codes of a row, rounded. */
    double[] round(Points points, int row) {
        scratch.writeVariables(0, points.variables(), points.start(row));
        rounder.clear();
        rounder.claim(scratch, 1);
        return read(scratch, 0);
    }

    /** Writes any codes into a row, even beyond the bounds. */
    void write(double[] codes, Points points, int row) {
        double[] coordinates = new double[codes.length];
        for (int place = 0; place < codes.length; place++) {
            coordinates[place] = space.coordinate(place, codes[place]);
        }
        points.writeVariables(row, coordinates, 0);
    }

    /** Notes that an allowed point is measured, and returns whether it is new. Under noise all are. */
    boolean remember(double[] codes) {
        write(codes, scratch, 0);
        return problem.isNoisy() || seen.add(scratch, 0);
    }

    void forget(double[] codes) {
        write(codes, scratch, 0);
        seen.remove(scratch, 0);
        tried = null;
    }

    /** Returns the proposal, repaired, or else a stand-in, as near as may be. It has been remembered. */
    Optional<double[]> pick(double[] proposal) {
        double[] codes = proposal.clone();
        if (domain.admit(codes) && remember(codes)) {
            return Optional.of(codes);
        }
        SeenPoints standIns =
                tried != null ? tried : new SeenPoints(space, SMALL_SPACE, true, Kernels.scalar(), random);
        tried = standIns;
        long most = space.size() <= SMALL_SPACE ? space.size() : TRIES_IN_A_LARGE_SPACE;
        for (long tries = 0; tries < most && !standIns.isUsedUp(); tries++) {
            write(proposal, scratch, 0);
            for (int place = 0; tries > 0 && place < proposal.length; place++) {
                if (random.nextInt(8 * proposal.length) < tries) {
                    scratch.setVariable(0, place, space.box().at(place, random.nextDouble()));
                }
            }
            standIns.claim(scratch, 1);
            codes = read(scratch, 0);
            if (domain.admit(codes) && remember(codes)) {
                return Optional.of(codes);
            }
        }
        return Optional.of(problem.anyCodes()).filter(this::remember);
    }

    /** After a pick that found nothing: whether that is a proof. */
    boolean hasTriedAll() {
        return seen.isUsedUp() || (tried != null && tried.isUsedUp());
    }

    private double[] read(Points points, int row) {
        double[] codes = new double[space.variables()];
        space.readValues(points, row, codes, 0);
        return codes;
    }
}

package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.recourse.FirstStage;

/** The centers that a node of the search tree has opened and closed, as bits. Allocates only when constructed. */
final class Choices {
    /** The words of the opened centers, and then those of the closed ones. */
    final long[] words;

    // The last branch: its center, or none once its gain is noted, and the change in how far that is open.
    int branched = OpenSet.NONE;
    double change;

    private final FlatModel model;
    private final boolean moreIsHarmless;
    private final int centers;
    private final int half;
    private final OpenSet opened;

    Choices(FlatModel model, FlowFit fit) {
        moreIsHarmless = fit != FlowFit.FORCED;
        this.model = model;
        centers = model.centers();
        opened = new OpenSet(model);
        half = (centers + Long.SIZE - 1) / Long.SIZE;
        words = new long[2 * half];
    }

    boolean isOpened(int center) {
        return (words[center / Long.SIZE] & 1L << center) != 0;
    }

    boolean isClosed(int center) {
        return (words[half + center / Long.SIZE] & 1L << center) != 0;
    }

    boolean isFree(int center) {
        return !isOpened(center) && !isClosed(center);
    }

    void choose(int center, boolean open) {
        free(center);
        words[(open ? 0 : half) + center / Long.SIZE] |= 1L << center;
    }

    void free(int center) {
        words[center / Long.SIZE] &= ~(1L << center);
        words[half + center / Long.SIZE] &= ~(1L << center);
    }

    /** Leaves the optional centers free. Where one more can do no harm, those that cost nothing open. */
    void chooseRoot(Scalarization scalarization) {
        for (int center = 0; center < centers; center++) {
            choose(center, model.isRequired(center));
        }
        boolean allMayOpen =
                moreIsHarmless && scalarization.maxOpen() >= model.places().count();
        for (int index = 0; index < model.freeCenters(); index++) {
            int center = model.freeCenter(index);
            choose(center, true);
            if (!allMayOpen
                    || model.places().options(center).length > 1
                    || costsAnything(center, scalarization, true)) {
                free(center);
            }
        }
        closeWhatCannotOpen(scalarization);
    }

    private boolean costsAnything(int center, Scalarization scalarization, boolean underCaps) {
        boolean costs = false;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            boolean counts = underCaps ? scalarization.minds(measure) : scalarization.perUnit(measure) > 0;
            costs |= counts && model.costs().centerTerm(center, measure) > 0;
        }
        return costs;
    }

    /** Closes the free centers for which the opened ones leave no room under the caps, or in their groups. */
    void closeWhatCannotOpen(Scalarization scalarization) {
        readOpened();
        for (int center = 0; center < centers; center++) {
            if (isFree(center) && !scalarization.hasRoom(opened, center, OpenSet.NONE)) {
                choose(center, false);
            }
        }
    }

    private void readOpened() {
        opened.reset();
        for (int center = 0; center < centers; center++) {
            opened.set(center, isOpened(center));
        }
    }

    /** Decides on every free center, the most open first. As many open as are open in all, and any more that cost nothing. */
    void round(double[] openings, Scalarization scalarization) {
        readOpened();
        double count = 0;
        for (int center = 0; center < centers; center++) {
            count += openings[center];
        }
        for (int next = firstFree(); next != OpenSet.NONE; next = firstFree()) {
            for (int center = next; center < centers; center++) {
                next = isFree(center) && openings[center] > openings[next] ? center : next;
            }
            boolean wanted = opened.count() + FirstStage.CLOSED < count || !costsAnything(next, scalarization, false);
            choose(next, wanted && scalarization.hasRoom(opened, next, OpenSet.NONE));
            opened.set(next, isOpened(next));
        }
    }

    /** The first center that is neither opened nor closed, or {@link OpenSet#NONE}. */
    int firstFree() {
        for (int center = 0; center < centers; center++) {
            if (isFree(center)) {
                return center;
            }
        }
        return OpenSet.NONE;
    }
}

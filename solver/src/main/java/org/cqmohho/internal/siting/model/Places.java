package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which centers may open, and which rule each other out. A place is a group of centers, of which at most one opens, or a
 * center that is in none. Immutable.
 */
public final class Places {
    public static final int NO_GROUP = -1;

    private static final int[] ALONE = {};

    private final int[] groupOf;
    private final int[][] members;
    private final boolean[] required;
    private final boolean[] optional;
    final int[] free;
    final int requiredCenters;
    private final int count;
    private final boolean coupled;

    Places(ModelSource source) {
        int centers = source.centers();
        groupOf = IntStream.range(0, centers).map(source::groupOf).toArray();
        members = membersOf(source);
        required = new boolean[centers];
        optional = new boolean[centers];
        for (int center = 0; center < centers; center++) {
            required[center] = source.isRequired(center);
            optional[center] = !required[center];
        }
        for (int center = 0; center < centers; center++) {
            for (int other : required[center] ? options(center) : ALONE) {
                optional[other] = false;
            }
        }
        free = IntStream.range(0, centers)
                .filter(center -> optional[center] && !source.isExcluded(center))
                .toArray();
        requiredCenters =
                (int) IntStream.range(0, centers).filter(source::isRequired).count();
        int places = requiredCenters;
        for (int center : free) {
            places += groupOf[center] == NO_GROUP || options(center)[0] == center ? 1 : 0;
        }
        count = places;
        coupled = places < requiredCenters + free.length
                || IntStream.range(0, source.measures().count()).anyMatch(measure -> source.coverage(measure) != null);
    }

    private int[][] membersOf(ModelSource source) {
        int[] left = new int[Arrays.stream(groupOf).max().orElse(NO_GROUP) + 1];
        for (int center = 0; center < groupOf.length; center++) {
            if (groupOf[center] != NO_GROUP && !source.isExcluded(center)) {
                left[groupOf[center]]++;
            }
        }
        int[][] listed = new int[left.length][];
        for (int group = 0; group < left.length; group++) {
            listed[group] = new int[left[group]];
        }
        for (int center = groupOf.length - 1; center >= 0; center--) {
            if (groupOf[center] != NO_GROUP && !source.isExcluded(center)) {
                listed[groupOf[center]][--left[groupOf[center]]] = center;
            }
        }
        return listed;
    }

    /** How many places can open. */
    public int count() {
        return count;
    }

    /** Whether centers bear on each other beyond the deliveries: as options of one group, or through a {@link Coverage}. */
    public boolean areCoupled() {
        return coupled;
    }

    int groups() {
        return members.length;
    }

    int groupOf(int center) {
        return groupOf[center];
    }

    /** The centers of a center's group that are not excluded, ascending; none if it has no group. Do not write the array. */
    public int[] options(int center) {
        return groupOf[center] == NO_GROUP ? ALONE : members[groupOf[center]];
    }

    boolean isRequired(int center) {
        return required[center];
    }

    boolean isOptional(int center) {
        return optional[center];
    }
}

package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which centers are open and which one serves each site, by their numbers in a case. It need not be feasible: see
 * {@link SitingCase#assess}.
 *
 * <p>Immutable and thread-safe. Arrays are copied on the way in and out.
 */
public final class Plan {
    /** Stands in an assignment for a site that no one center serves whole: it gets nothing, or {@link #shares()}. */
    public static final int UNSERVED = -1;

    private static final Comparator<Share> BY_SITE_AND_CENTER =
            Comparator.comparingInt(Share::site).thenComparingInt(Share::center);

    /**
     * The part of a site's demand that one center sends.
     *
     * @param site the site's number
     * @param center the center's number
     * @param share above 0, and at most 1
     */
    public record Share(int site, int center, double share) {
        /** Refuses figures that are out of range. */
        public Share {
            if (site < 0 || center < 0) {
                throw new IllegalArgumentException("Sites and centers are numbered from 0");
            }
            if (!(share > 0 && share <= 1)) {
                throw new IllegalArgumentException("A share must be above 0 and at most 1, not " + share);
            }
        }
    }

    private final int[] open;
    private final int[] assignment;
    private final List<Share> shares;

    private Plan(int[] open, int[] assignment, List<Share> shares) {
        this.open = open;
        this.assignment = assignment;
        this.shares = shares.stream().sorted(BY_SITE_AND_CENTER).toList();
    }

    /** Returns the plan that opens exactly the centers that serve a site. */
    public static Plan of(int[] assignment) {
        return of(Arrays.stream(assignment).filter(center -> center != UNSERVED).toArray(), assignment);
    }

    /** Returns the plan that opens these centers, and serves site j from center {@code assignment[j]}. */
    public static Plan of(int[] open, int[] assignment) {
        return of(open, assignment, List.of());
    }

    /**
     * Returns a plan in which some sites get shares. Each of those must be {@link #UNSERVED} in the assignment, and may
     * have one share from each center.
     */
    public static Plan of(int[] open, int[] assignment, List<Share> shares) {
        if (isAnyBelow(open, 0) || isAnyBelow(assignment, UNSERVED)) {
            throw new IllegalArgumentException("Centers are numbered from 0; only an assignment may hold UNSERVED");
        }
        Plan plan = new Plan(Arrays.stream(open).sorted().distinct().toArray(), assignment.clone(), shares);
        for (int index = 0; index < shares.size(); index++) {
            Share share = plan.shares.get(index);
            if (share.site >= assignment.length || assignment[share.site] != UNSERVED) {
                throw new IllegalArgumentException(
                        "Site " + share.site + " has a share, so it must be UNSERVED in the assignment");
            }
            if (index > 0 && BY_SITE_AND_CENTER.compare(plan.shares.get(index - 1), share) == 0) {
                throw new IllegalArgumentException(
                        "Site " + share.site + " has two shares from center " + share.center + ": add them up");
            }
        }
        return plan;
    }

    /** Returns the plan whose {@link #deliveries()} are these, for a case with so many sites. */
    public static Plan ofDeliveries(int[] open, int sites, List<Share> deliveries) {
        int[] count = new int[sites];
        deliveries.forEach(sent -> count[sent.site]++);
        int[] assignment = new int[sites];
        Arrays.fill(assignment, UNSERVED);
        List<Share> shares = new ArrayList<>();
        for (Share sent : deliveries) {
            if (sent.share == 1 && count[sent.site] == 1) {
                assignment[sent.site] = sent.center;
            } else {
                shares.add(sent);
            }
        }
        return of(open, assignment, shares);
    }

    private static boolean isAnyBelow(int[] numbers, int least) {
        for (int number : numbers) {
            if (number < least) {
                return true;
            }
        }
        return false;
    }

    /** Returns the open centers, ascending. */
    public int[] open() {
        return open.clone();
    }

    /** Returns whether this center is open. */
    public boolean isOpen(int center) {
        return Arrays.binarySearch(open, center) >= 0;
    }

    /** Returns each site's center. */
    public int[] assignment() {
        return assignment.clone();
    }

    /** Returns the center that serves this site, or {@link #UNSERVED}. */
    public int centerOf(int site) {
        return assignment[site];
    }

    /** Returns what the sites get that no one center serves whole, by site and then by center. */
    public List<Share> shares() {
        return shares;
    }

    /** Returns every delivery, a whole one as a share of 1, by site and then by center. */
    public List<Share> deliveries() {
        List<Share> all = new ArrayList<>(shares);
        for (int site = 0; site < assignment.length; site++) {
            if (assignment[site] != UNSERVED) {
                all.add(new Share(site, assignment[site], 1));
            }
        }
        all.sort(BY_SITE_AND_CENTER);
        return Collections.unmodifiableList(all);
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify to compile.
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan
                && Arrays.equals(open, plan.open)
                && Arrays.equals(assignment, plan.assignment)
                && shares.equals(plan.shares);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(open) + Arrays.hashCode(assignment) + (shares.isEmpty() ? 0 : shares.hashCode());
    }

    @Override
    public String toString() {
        return "open " + Arrays.toString(open) + ", assignment " + Arrays.toString(assignment)
                + (shares.isEmpty() ? "" : ", " + shares);
    }
}

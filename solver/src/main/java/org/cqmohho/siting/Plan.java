package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Which centers are open and which one serves each site, by their numbers in a case. It need not be feasible: see
 * {@link SitingCase#assess}.
 *
 * <p>For a case with {@link Scenario}s it has {@link #deliveries(int) deliveries for each}. With more than one, the methods
 * that tell who serves whom without naming a scenario throw {@link IllegalStateException}.
 *
 * <p>Immutable and thread-safe. Arrays are copied on the way in and out.
 */
public final class Plan {
    /** Stands in an assignment for a site that no one center serves whole: it gets nothing, or {@link #shares()}. */
    public static final int UNSERVED = -1;

    static final Comparator<Share> BY_SITE_AND_CENTER =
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

    /** Null with one scenario, whose deliveries are the assignment and the shares. */
    private final @Nullable ScenarioDeliveries scenarios;

    /** In the order of the open centers; null where the plan says nothing of stock. */
    private final double @Nullable [] stocks;

    private Plan(
            int[] open,
            int[] assignment,
            List<Share> shares,
            @Nullable ScenarioDeliveries scenarios,
            double @Nullable [] stocks) {
        this.open = open;
        this.assignment = assignment;
        this.shares = shares;
        this.scenarios = scenarios;
        this.stocks = stocks;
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
        Plan plan = new Plan(
                Arrays.stream(open).sorted().distinct().toArray(),
                assignment.clone(),
                shares.stream().sorted(BY_SITE_AND_CENTER).toList(),
                null,
                null);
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

    /** Returns the plan with a list of deliveries for each scenario, of a case with so many sites. */
    public static Plan ofScenarios(int[] open, int sites, List<List<Share>> deliveries) {
        if (deliveries.isEmpty()) {
            throw new IllegalArgumentException(
                    "Give a list of deliveries for each scenario, or one where there are none");
        }
        ScenarioDeliveries packed = new ScenarioDeliveries(sites, deliveries);
        return deliveries.size() == 1
                ? ofDeliveries(open, sites, deliveries.get(0))
                : new Plan(of(open, new int[0]).open, new int[0], List.of(), packed, null);
    }

    /** Returns a copy in which the centers of {@link #open()} hold these stocks, in that order. */
    public Plan withStocks(double[] inOrderOfOpen) {
        return new Plan(open, assignment, shares, scenarios, checkedStocks(open, inOrderOfOpen));
    }

    static double[] checkedStocks(int[] open, double[] stocks) {
        if (stocks.length != open.length) {
            throw new IllegalArgumentException(
                    "Give a stock for each of the " + open.length + " open centers, not " + stocks.length);
        }
        double[] checked = new double[stocks.length];
        Arrays.setAll(checked, at -> Checks.amount("The stock of center number " + open[at], stocks[at]));
        return checked;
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

    /** Returns whether the plan says what its centers hold. */
    public boolean hasStock() {
        return stocks != null;
    }

    /** Returns what a center holds; 0 if it is closed, or the plan says nothing of stock. */
    public double stock(int center) {
        int at = Arrays.binarySearch(open, center);
        return stocks == null || at < 0 ? 0 : stocks[at];
    }

    /** Returns the number of sites of its case. */
    public int siteCount() {
        return scenarios == null ? assignment.length : scenarios.siteCount;
    }

    /** Returns for how many scenarios it has deliveries; at least 1. */
    public int scenarioCount() {
        return scenarios == null ? 1 : scenarios.count();
    }

    /** Returns every delivery of one scenario, a whole one as a share of 1, by site and then by center. */
    public List<Share> deliveries(int scenario) {
        Objects.checkIndex(scenario, scenarioCount());
        return scenarios == null ? deliveries() : scenarios.of(scenario);
    }

    /** Whether it names no center from this number on. */
    boolean staysBelow(int centers) {
        return Arrays.stream(open).allMatch(center -> center < centers)
                && Arrays.stream(assignment).allMatch(center -> center < centers)
                && shares.stream().allMatch(share -> share.center < centers)
                && (scenarios == null || scenarios.lastCenter() < centers);
    }

    static void requireOneScenario(int scenarios) {
        if (scenarios > 1) {
            throw new IllegalStateException("Who serves whom differs among the " + scenarios
                    + " scenarios: ask the plan for deliveries(scenario)");
        }
    }

    /** Returns each site's center. */
    public int[] assignment() {
        requireOneScenario(scenarioCount());
        return assignment.clone();
    }

    /** Returns the center that serves this site, or {@link #UNSERVED}. */
    public int centerOf(int site) {
        requireOneScenario(scenarioCount());
        return assignment[site];
    }

    /** Returns what the sites get that no one center serves whole, by site and then by center. */
    public List<Share> shares() {
        requireOneScenario(scenarioCount());
        return shares;
    }

    /** Returns every delivery, a whole one as a share of 1, by site and then by center. */
    public List<Share> deliveries() {
        requireOneScenario(scenarioCount());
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
                && shares.equals(plan.shares)
                && Objects.equals(scenarios, plan.scenarios)
                && Arrays.equals(stocks, plan.stocks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(open)
                + Arrays.hashCode(assignment)
                + (shares.isEmpty() ? 0 : shares.hashCode())
                + Objects.hashCode(scenarios)
                + Arrays.hashCode(stocks);
    }

    @Override
    public String toString() {
        return "open " + Arrays.toString(open) + (stocks == null ? "" : ", stocks " + Arrays.toString(stocks))
                + (scenarios == null
                        ? ", assignment " + Arrays.toString(assignment)
                        : ", deliveries for " + scenarios.count() + " scenarios")
                + (shares.isEmpty() ? "" : ", " + shares);
    }
}

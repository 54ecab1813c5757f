package org.cqmohho.siting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan's deliveries by scenario, site and center, in primitive arrays. Immutable. */
final class ScenarioDeliveries {
    final int siteCount;
    private final int[] starts;
    private final int[] sites;
    private final int[] centers;
    private final double[] shares;

    ScenarioDeliveries(int siteCount, List<List<Plan.Share>> deliveries) {
        this.siteCount = siteCount;
        starts = new int[deliveries.size() + 1];
        sites = new int[deliveries.stream().mapToInt(List::size).sum()];
        centers = new int[sites.length];
        shares = new double[sites.length];
        int at = 0;
        for (int scenario = 0; scenario < count(); scenario++) {
            Plan.Share[] sorted = deliveries.get(scenario).toArray(Plan.Share[]::new);
            Arrays.sort(sorted, Plan.BY_SITE_AND_CENTER);
            for (Plan.Share sent : sorted) {
                if (sent.site() >= siteCount) {
                    throw new IllegalArgumentException("There is no site " + sent.site() + " among " + siteCount);
                }
                if (at > starts[scenario] && sites[at - 1] == sent.site() && centers[at - 1] == sent.center()) {
                    throw new IllegalArgumentException("Site " + sent.site() + " has two shares from center "
                            + sent.center() + " in scenario " + scenario + ": add them up");
                }
                sites[at] = sent.site();
                centers[at] = sent.center();
                shares[at++] = sent.share();
            }
            starts[scenario + 1] = at;
        }
    }

    int count() {
        return starts.length - 1;
    }

    List<Plan.Share> of(int scenario) {
        return IntStream.range(starts[scenario], starts[scenario + 1])
                .mapToObj(at -> new Plan.Share(sites[at], centers[at], shares[at]))
                .toList();
    }

    int lastCenter() {
        return Arrays.stream(centers).max().orElse(-1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScenarioDeliveries sent
                && siteCount == sent.siteCount
                && Arrays.equals(starts, sent.starts)
                && Arrays.equals(sites, sent.sites)
                && Arrays.equals(centers, sent.centers)
                && Arrays.equals(shares, sent.shares);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(centers) + Arrays.hashCode(shares);
    }
}

package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * What one site gets.
 *
 * @param deliveries by ascending center
 * @param missing the share of its demand that none of them brings: 0, or more than rounding
 */
public record Supply(int site, List<Plan.Share> deliveries, double missing) {
    private static final double ROUNDING = 1e-9;

    /** Returns one for each site, in their order, of a plan without scenarios. */
    public static List<Supply> allOf(Plan plan) {
        return allOf(IntStream.range(0, plan.assignment().length).toArray(), plan.deliveries());
    }

    /** Returns one for each site that a scenario strikes, in their order. */
    public static List<Supply> allOf(SitingCase sitingCase, Plan plan, int scenario) {
        return allOf(sitingCase.sitesIn(scenario), plan.deliveries(scenario));
    }

    /** Both ascend by site, and each delivery is to one of the sites. */
    private static List<Supply> allOf(int[] sites, List<Plan.Share> deliveries) {
        List<Supply> all = new ArrayList<>(sites.length);
        int next = 0;
        for (int site : sites) {
            int first = next;
            double missing = 1;
            for (; next < deliveries.size() && deliveries.get(next).site() == site; next++) {
                missing -= deliveries.get(next).share();
            }
            all.add(new Supply(site, deliveries.subList(first, next), missing > ROUNDING ? missing : 0));
        }
        return all;
    }
}

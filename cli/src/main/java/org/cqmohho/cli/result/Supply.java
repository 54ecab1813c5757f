package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.siting.Plan;

/**
 * What one site gets.
 *
 * @param deliveries by ascending center
 * @param missing the share of its demand that none of them brings: 0, or more than rounding
 */
public record Supply(int site, List<Plan.Share> deliveries, double missing) {
    private static final double ROUNDING = 1e-9;

    /** Returns one for each site, in their order. */
    public static List<Supply> allOf(Plan plan) {
        int[] assignment = plan.assignment();
        List<Plan.Share> shares = plan.shares();
        List<Supply> all = new ArrayList<>();
        int next = 0;
        for (int site = 0; site < assignment.length; site++) {
            if (assignment[site] != Plan.UNSERVED) {
                all.add(new Supply(site, List.of(new Plan.Share(site, assignment[site], 1)), 0));
                continue;
            }
            int first = next;
            double missing = 1;
            for (; next < shares.size() && shares.get(next).site() == site; next++) {
                missing -= shares.get(next).share();
            }
            all.add(new Supply(site, shares.subList(first, next), missing > ROUNDING ? missing : 0));
        }
        return all;
    }
}

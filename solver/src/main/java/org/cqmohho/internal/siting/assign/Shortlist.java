package org.cqmohho.internal.siting.assign;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The few links worth trying once a set is priced: those of least surcharge, which is a link's priced cost above its
 * site's cheapest. A feasible plan costs the set's bound, plus its surcharges, plus the price of unused capacity.
 *
 * <p>Site j has the options from {@code first(j)} up to {@code first(j + 1)}, by ascending surcharge. Allocates only
 * when constructed.
 */
final class Shortlist {
    private static final int MAX_TRIES = 6;

    /** No surcharge of a link that exists is worth waiting for above this. */
    private static final double MAX_SURCHARGE = 1e12;

    private final Subproblem subproblem;
    private final Network network;
    private final Pricing pricing;
    private final float[] cheapest;
    private final int[] slots;
    private final float[] slotSurcharge;
    private final float[] thresholds;
    private final int[] found;
    private final float[] foundSurcharge;
    private final int[] first;
    private final int[] block;
    private final int[] center;
    private final float[] surcharge;
    private int foundCount;
    private double threshold;

    Shortlist(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        network = subproblem.network();
        cheapest = new float[network.tiles().paddedSites()];
        slots = new int[cheapest.length];
        slotSurcharge = new float[slots.length];
        thresholds = new float[network.centers()];
        found = new int[capacity(network) - 2 * network.sites()];
        foundSurcharge = new float[found.length];
        first = new int[network.sites() + 2];
        block = new int[capacity(network)];
        center = new int[block.length];
        surcharge = new float[block.length];
    }

    /** The most options that a shortlist holds. */
    static int capacity(Network network) {
        long slots = (long) network.blocks().count() * SitingTiles.WIDTH;
        return 2 * network.sites() + (int) Math.min(slots, 8L * network.sites() + 100L * network.centers());
    }

    /**
     * Lists each site's cheapest link and its link in {@code start}, and for each center about {@code wanted} more,
     * none with a surcharge above {@code gap}. Counting by center keeps a remote one's spare room within reach.
     */
    void build(Solution start, int wanted, double gap) {
        for (int site = 0; site < network.sites(); site++) {
            cheapest[site] = pricing.choice(site) < 0 ? 0 : pricing.cheapest(site);
        }
        foundCount = 0;
        double most = Math.min(gap, MAX_SURCHARGE);
        double guess = pricing.meanLinkCost() / 2 + 1e-9;
        for (int index = 0; index < pricing.openCount(); index++) {
            int room = (found.length - foundCount) / (pricing.openCount() - index);
            thresholds[index] = collect(
                    pricing.openCenter(index), start, Math.min(wanted, room), room, Math.min(guess, most), most);
            guess = 0.7 * guess + 0.4 * Math.min(thresholds[index], 3 * guess);
        }
        FloatArrays.quickSort(thresholds, 0, pricing.openCount());
        threshold = thresholds[pricing.openCount() / 2];
        groupBySite(start);
        subproblem.spend(15L * network.sites() + 20L * foundCount);
    }

    /** Appends a center's links to those found, and returns the greatest of their surcharges. */
    private float collect(int open, Solution start, int wanted, int room, double guess, double most) {
        double allowance = guess;
        int count = listBelow(open, start, allowance);
        for (int tries = 1; tries < MAX_TRIES && 4 * count < 3 * wanted && allowance < most; tries++) {
            allowance = Math.min(most, allowance * 2 * tries * tries);
            count = listBelow(open, start, allowance);
        }
        for (int tries = 1; tries < MAX_TRIES && 2 * count > 3 * wanted; tries++) {
            double lower = allowance * Math.max(0.3, 1.1 * wanted / count);
            if (2 * countBelow(count, lower) < wanted) {
                lower = (lower + allowance) / 2;
            }
            if (2 * countBelow(count, lower) >= wanted) {
                allowance = lower;
                count = keepBelow(count, allowance);
            }
        }
        // Where ties leave too many, an even sample from a random start is taken.
        int kept = Math.min(count, Math.min(room, 2 * wanted));
        int offset = kept < count ? subproblem.random().nextInt(count) : 0;
        float greatest = 0;
        for (int index = 0; index < kept; index++) {
            int taken = kept < count ? (int) (((long) index * count + offset) / kept) : index;
            found[foundCount] = slots[taken];
            foundSurcharge[foundCount++] = slotSurcharge[taken];
            greatest = slotSurcharge[taken] > greatest ? slotSurcharge[taken] : greatest;
        }
        return greatest;
    }

    private int listBelow(int open, Solution start, double allowance) {
        int listed = subproblem
                .kernels()
                .slotsBelow(pricing.costs(), open, pricing.prices(), cheapest, (float) allowance, slots);
        int count = 0;
        for (int index = 0; index < listed; index++) {
            int slot = slots[index];
            int site = network.tiles().siteOf(slot);
            if (slot / SitingTiles.WIDTH != pricing.choice(site) && slot / SitingTiles.WIDTH != start.block(site)) {
                slotSurcharge[count] = surchargeOf(slot);
                slots[count++] = slot;
            }
        }
        subproblem.spend(5L * network.tiles().blocksOf(open) + 8L * listed);
        return count;
    }

    private int countBelow(int count, double limit) {
        int below = 0;
        for (int index = 0; index < count; index++) {
            below += slotSurcharge[index] < limit ? 1 : 0;
        }
        return below;
    }

    private int keepBelow(int count, double limit) {
        int kept = 0;
        for (int index = 0; index < count; index++) {
            slots[kept] = slots[index];
            slotSurcharge[kept] = slotSurcharge[index];
            kept += slotSurcharge[index] < limit ? 1 : 0;
        }
        return kept;
    }

    private float surchargeOf(int slot) {
        int site = network.tiles().siteOf(slot);
        int server = network.blocks().center(slot / SitingTiles.WIDTH);
        return pricing.costs()[slot] + network.tiles().charge(pricing.prices(), server, site) - pricing.cheapest(site);
    }

    /** A counting sort, in which {@code first[site + 1]} serves as the site's cursor. */
    private void groupBySite(Solution start) {
        Arrays.fill(first, 0);
        for (int index = 0; index < foundCount; index++) {
            first[network.tiles().siteOf(found[index]) + 2]++;
        }
        for (int site = 0; site < network.sites(); site++) {
            int given = pricing.choice(site) < 0 ? 0 : pricing.choice(site) == start.block(site) ? 1 : 2;
            first[site + 2] += first[site + 1] + given;
        }
        for (int site = 0; site < network.sites(); site++) {
            if (pricing.choice(site) >= 0) {
                // No surcharge is below 0, so insertions stop at this first option.
                put(first[site + 1]++, pricing.choice(site), 0);
                if (start.block(site) != pricing.choice(site)) {
                    int slot = SitingTiles.slot(start.block(site), site);
                    insert(slot, surchargeOf(slot));
                }
            }
        }
        for (int index = 0; index < foundCount; index++) {
            insert(found[index], foundSurcharge[index]);
        }
    }

    private void insert(int slot, float value) {
        int option = first[network.tiles().siteOf(slot) + 1]++;
        for (; surcharge[option - 1] > value; option--) {
            put(option, block[option - 1], surcharge[option - 1]);
        }
        put(option, slot / SitingTiles.WIDTH, value);
    }

    private void put(int option, int link, float value) {
        block[option] = link;
        center[option] = network.blocks().center(link);
        surcharge[option] = value;
    }

    /** The greatest surcharge that the median center admitted. */
    double threshold() {
        return threshold;
    }

    int first(int site) {
        return first[site];
    }

    int block(int option) {
        return block[option];
    }

    int center(int option) {
        return center[option];
    }

    float surcharge(int option) {
        return surcharge[option];
    }
}

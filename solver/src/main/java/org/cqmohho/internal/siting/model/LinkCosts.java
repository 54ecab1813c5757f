package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.NO_LINK;
import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.jspecify.annotations.Nullable;

/**
 * Each measure's term for every slot and center. Those of the slots are kept twice: exact, to score plans, and as
 * floats, to search.
 *
 * <p>A float is the exact term times a power of two, rounded down. So a lower bound on the floats is one on the exact
 * terms too.
 *
 * <p>A sum that {@link ModelSource#isPerKm} has neither, but a factor for each demand and the terms of the shortage.
 * Immutable.
 */
public final class LinkCosts {
    private final Measures measures;
    private final Blocks blocks;
    private final double[][] exact;
    private final double[][] perKm;
    private final double[][] shortageTerms;
    private final int firstShortageSlot;
    private final float[][] rounded;
    private final double[][] centerTerms;
    private final double[] distances;
    private final double[] scale;
    private final double[] cheapestLinks;
    private final double[] dearestLinks;
    private final double[] allCenters;
    private final double[] greatestLink;
    private final double[] greatestCenter;
    private final boolean[] whole;
    private final boolean[] linkSum;
    private final @Nullable Coverage[] coverages;
    private int links;
    private long coverageWork;

    LinkCosts(ModelSource source, Blocks blocks, double leastShare) {
        measures = source.measures();
        int count = measures.count();
        int slots = blocks.count() * WIDTH;
        this.blocks = blocks;
        int last = source.supplies() - 1;
        firstShortageSlot = source.centerOf(last) == OpenSet.NONE ? blocks.firstBlock[last] * WIDTH : slots;
        exact = new double[count][];
        perKm = new double[count][0];
        shortageTerms = new double[count][0];
        for (int measure = 0; measure < count; measure++) {
            if (source.isPerKm(measure)) {
                readFactors(source, measure);
            }
            exact[measure] = new double[column(measure) == measure && !isPerKm(measure) ? slots : 0];
            Arrays.fill(exact[measure], Double.POSITIVE_INFINITY);
        }
        for (int measure = 0; measure < count; measure++) {
            exact[measure] = exact[column(measure) == Measure.NO_COLUMN ? measure : column(measure)];
        }
        distances = exact[measures.distance()];
        rounded = new float[count][0];
        centerTerms = new double[count][source.centers()];
        scale = new double[count];
        cheapestLinks = new double[count];
        dearestLinks = new double[count];
        allCenters = new double[count];
        greatestLink = new double[count];
        greatestCenter = new double[count];
        linkSum = new boolean[count];
        whole = new boolean[count];
        Arrays.fill(whole, true);
        coverages = new Coverage[count];
        readLinks(source);
        for (int measure = 0; measure < count; measure++) {
            readCenters(source, measure);
            linkSum[measure] = isOnLinks(measure) && measures.isSum(measure);
            whole[measure] &= !linkSum[measure] || leastShare == 1;
            whole[measure] &= measures.kind(measure) != Measure.Kind.WORST
                    && (!source.holdsStock() || measure == measures.centers());
            readCoverage(source.coverage(measure), measure);
            if (linkSum[measure] || measure == measures.distance()) {
                rounded[measure] = roundDown(exact[measure], scale[measure]);
            }
        }
    }

    private void readFactors(ModelSource source, int measure) {
        perKm[measure] = new double[(source.demands() + WIDTH - 1) / WIDTH * WIDTH];
        shortageTerms[measure] = new double[perKm[measure].length];
        for (int demand = 0; demand < source.demands(); demand++) {
            perKm[measure][demand] = source.perKm(blocks.sourceDemand[demand], measure);
        }
    }

    private int column(int measure) {
        return measures.all().get(measure).linkColumn();
    }

    private void readLinks(ModelSource source) {
        double[] terms = new double[exact.length];
        double[] least = new double[exact.length];
        double[] most = new double[exact.length];
        int[] suppliers = new int[source.supplies()];
        for (int demand = 0; demand < source.demands(); demand++) {
            int count = source.suppliers(blocks.sourceDemand[demand], suppliers);
            links += count;
            int entry = blocks.first(demand);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (int index = 0; index < count; index++) {
                while (blocks.supply(blocks.at(entry)) != suppliers[index]) {
                    entry++;
                }
                source.linkTerms(suppliers[index], blocks.sourceDemand[demand], terms);
                store(SitingTiles.slot(blocks.at(entry), demand), terms, least, most);
            }
            for (int measure = 0; measure < least.length; measure++) {
                dearestLinks[measure] += most[measure];
                greatestLink[measure] = Math.max(greatestLink[measure], most[measure]);
                cheapestLinks[measure] = measures.isSum(measure)
                        ? cheapestLinks[measure] + least[measure]
                        : Math.max(cheapestLinks[measure], least[measure]);
            }
        }
    }

    private void store(int slot, double[] terms, double[] least, double[] most) {
        for (int measure = 0; measure < terms.length; measure++) {
            double term = terms[measure];
            if (exact[measure].length > 0) {
                exact[measure][slot] = term;
            } else if (slot >= firstShortageSlot && isPerKm(measure)) {
                shortageTerms[measure][demandOf(slot)] = term;
            }
            most[measure] = term > most[measure] ? term : most[measure];
            least[measure] = term < least[measure] ? term : least[measure];
            whole[measure] &= term == (int) term;
        }
    }

    private void readCenters(ModelSource source, int measure) {
        Arrays.setAll(centerTerms[measure], center -> source.centerTerm(center, measure));
        double[] sorted = centerTerms[measure].clone();
        Arrays.sort(sorted);
        whole[measure] &= Arrays.stream(sorted).allMatch(term -> term == (int) term);
        allCenters[measure] = Arrays.stream(sorted).sum();
        greatestCenter[measure] = sorted[sorted.length - 1];
        double usual = cheapestLinks[measure] / source.demands() + sorted[sorted.length / 2];
        scale[measure] = scaleFor(usual, Math.max(greatestLink[measure], greatestCenter[measure]));
    }

    /** Brings the greatest term to about 1, unless it is so prohibitive that usual ones would drown in tolerances. */
    private static double scaleFor(double usual, double greatest) {
        double unit = usual > 0 ? Math.min(greatest, 0x1p10 * usual) : greatest;
        return scaleToUnit(Math.max(unit, 0x1p-29 * greatest));
    }

    /** The power of two that brings a value to between 1/2 and 1. Scaling by it loses no bit. */
    static double scaleToUnit(double value) {
        return value > 1e-300 ? Math.scalb(0.5, -Math.getExponent(value)) : 1;
    }

    private void readCoverage(@Nullable Coverage coverage, int measure) {
        if (coverage != null) {
            coverages[measure] = coverage;
            whole[measure] = coverage.isWhole();
            scale[measure] = scaleToUnit(coverage.totalWeight() / Math.max(1, coverage.rows()));
            coverageWork += coverage.entries() + 20L * coverage.rows();
        }
    }

    private static float[] roundDown(double[] terms, double scale) {
        float[] floats = new float[terms.length];
        for (int slot = 0; slot < terms.length; slot++) {
            double value = terms[slot] * scale;
            float nearest = (float) value;
            floats[slot] =
                    value == Double.POSITIVE_INFINITY ? NO_LINK : nearest > value ? Math.nextDown(nearest) : nearest;
        }
        return floats;
    }

    /** How many slots hold a link. */
    public int links() {
        return links;
    }

    public boolean exists(int slot) {
        return distances[slot] < Double.POSITIVE_INFINITY;
    }

    /** Infinite where there is no link. */
    public double distance(int slot) {
        return distances[slot];
    }

    /** Whether any link adds to a measure. If none does, the open set alone settles it. */
    public boolean isOnLinks(int measure) {
        return greatestLink[measure] > 0;
    }

    /** Whether a measure adds up terms of links, so that a limit on it ties the demands together. */
    public boolean isLinkSum(int measure) {
        return linkSum[measure];
    }

    @Nullable
    Coverage coverage(int measure) {
        return coverages[measure];
    }

    public boolean isCoverage(int measure) {
        return coverages[measure] != null;
    }

    /** The measures that have a {@link Coverage}. */
    public IntStream coverageMeasures() {
        return IntStream.range(0, coverages.length).filter(this::isCoverage);
    }

    public boolean hasCoverage() {
        return coverageWork > 0;
    }

    /** The work of looking once at every row of every coverage. */
    long coverageWork() {
        return coverageWork;
    }

    /** Whether each site adds to a sum, by its link or its row. Such a sum has so many values that weights reach it well. */
    public boolean isSiteSum(int measure) {
        return linkSum[measure] || isCoverage(measure);
    }

    public boolean isOnCenters(int measure) {
        return greatestCenter[measure] > 0;
    }

    /** Whether every plan's value of a measure is a whole number. */
    public boolean isWhole(int measure) {
        return whole[measure];
    }

    /** A link's term of a measure that {@link #isOnLinks}. */
    public double exact(int slot, int measure) {
        if (!isPerKm(measure)) {
            return exact[measure][slot];
        }
        if (!exists(slot)) {
            return Double.POSITIVE_INFINITY;
        }
        int demand = demandOf(slot);
        return slot < firstShortageSlot ? distances[slot] * perKm[measure][demand] : shortageTerms[measure][demand];
    }

    private int demandOf(int slot) {
        return blocks.firstDemand[slot / WIDTH] + slot % WIDTH;
    }

    public double centerTerm(int center, int measure) {
        return centerTerms[measure][center];
    }

    public double greatestLink(int measure) {
        return greatestLink[measure];
    }

    /** The factor from a measure's exact terms to its floats, which are mostly below 1 and all below 2^30. */
    public double scale(int measure) {
        return scale[measure];
    }

    /** What the links add to a measure if each demand takes its best. */
    public double cheapestLinks(int measure) {
        return cheapestLinks[measure];
    }

    /** What the links add to a sum if each demand takes its worst. */
    public double dearestLinks(int measure) {
        return dearestLinks[measure];
    }

    /** What the centers add to a measure if all open. */
    public double allCenters(int measure) {
        return allCenters[measure];
    }

    public double greatestCenter(int measure) {
        return greatestCenter[measure];
    }

    /** The least term of any link above a value; infinite if there is none. Looks at every slot. */
    public double leastAbove(int measure, double value) {
        double least = Double.POSITIVE_INFINITY;
        for (double term : exact[measure]) {
            least = term > value && term < least ? term : least;
        }
        return least;
    }

    /** The greatest term of any link up to a value, or 0. Looks at every slot. */
    public double greatestUpTo(int measure, double value) {
        double greatest = 0;
        for (double term : exact[measure]) {
            greatest = term <= value && term > greatest ? term : greatest;
        }
        return greatest;
    }

    boolean isPerKm(int measure) {
        return perKm[measure].length > 0;
    }

    /** Each demand's factor, padded to whole tiles. */
    double[] perKm(int measure) {
        return perKm[measure];
    }

    /** What each demand adds to a sum that {@link #isPerKm} by going short. */
    double[] shortageTerms(int measure) {
        return shortageTerms[measure];
    }

    float[] rounded(int measure) {
        return rounded[measure];
    }

    double[] exact(int measure) {
        return exact[measure];
    }
}

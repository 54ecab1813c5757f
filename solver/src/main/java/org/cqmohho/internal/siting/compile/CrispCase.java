package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.TOLERANCE_FACTOR;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.ModelSource;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * A case and its question in crisp numbers, with only the links that matter. Each center is one supply and each site one
 * demand, under the same numbers. Not thread-safe.
 */
final class CrispCase implements ModelSource {
    private static final List<Goal> OBJECTIVES = Question.paper().goals();

    /** Where reach is limited, the blocks at its edge are partly empty: by this times the root of a center's links. */
    private static final double EDGE_SLOTS = 11;

    private static final int SAMPLES = 64;

    /** From here on memory counts for more than the last bit of a bound, which sums kept for each km give away. */
    private static final double MANY_SLOTS = 4e6;

    private final SitingCase sitingCase;
    private final Question question;
    private final List<Goal> measures;
    private final Links reach;
    private final List<Center> centers;
    private final double[] quantities;
    private final double[] capacities;
    private final boolean[] excluded;
    private final double slowest;
    private final boolean leavesDistantOut;
    private final double estimatedSlots;

    /** For each measure that {@link #isPerKm}, each site's factor; else empty. */
    private final double[][] perKm;

    /** Whether the distance gives every term of a link, so that no {@link Delivery} is needed. */
    private final boolean distanceSuffices;

    /** 1 for the measures whose term is the distance itself, and else 0. */
    private final double[] timesDistance;

    private final IntArrayList reaching = new IntArrayList();

    CrispCase(SitingCase sitingCase, Links.Source links) {
        this.sitingCase = sitingCase;
        question = sitingCase.question();
        measures = Stream.concat(question.measures().stream(), Stream.of(Goal.CENTERS))
                .distinct()
                .toList();
        // A slow link that is the nearest still keeps its site from every other.
        slowest = question.delivery() == DeliveryRule.NEAREST ? Double.POSITIVE_INFINITY : limit(Goal.SLOWEST);
        leavesDistantOut = DistantDeliveries.suit(sitingCase);
        reach = links.of(
                sitingCase,
                leavesDistantOut
                        ? farthestCovering()
                        : Math.min(limit(Goal.FARTHEST), farthestIn(limit(Goal.SLOWEST))));
        centers = sitingCase.centers();
        CapacityRows rows = CapacityRows.of(sitingCase);
        quantities = new double[VERTICES * sitingCase.sites().size()];
        for (int at = 0; at < quantities.length; at++) {
            quantities[at] = rows.demand(sitingCase.sites().get(at / VERTICES).demand(), at % VERTICES);
        }
        capacities = new double[VERTICES * supplies()];
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
        excluded = new boolean[centers()];
        for (int center = 0; center < excluded.length; center++) {
            Fuzzy capacity = centers.get(center).capacity().orElse(null);
            for (int vertex = 0; vertex < VERTICES && capacity != null; vertex++) {
                capacities[VERTICES * center + vertex] = rows.capacity(capacity, vertex) * TOLERANCE_FACTOR;
            }
            excluded[center] = centers.get(center).status() == Center.Status.EXCLUDED;
        }
        estimatedSlots = sampleSlots();
        perKm = measures.stream().map(this::factors).toArray(double[][]::new);
        timesDistance = IntStream.range(0, perKm.length)
                .mapToDouble(measure -> isDistance(measure) ? 1 : 0)
                .toArray();
        distanceSuffices = IntStream.range(0, perKm.length)
                .allMatch(measure -> isPerKm(measure) || isDistance(measure) || isOffLinks(measures.get(measure)));
    }

    private double[] factors(Goal measure) {
        double[] factors = new double[estimatedSlots >= MANY_SLOTS && reach.isPerKm(measure) ? demands() : 0];
        Arrays.setAll(factors, site -> reach.derived(site, 1).value(measure));
        return factors;
    }

    private boolean isDistance(int measure) {
        return measures.get(measure).equals(Goal.DISTANCE)
                || measures.get(measure).equals(Goal.FARTHEST);
    }

    private boolean isOffLinks(Goal measure) {
        return measure.equals(Goal.OPENING)
                || measure.equals(Goal.CENTERS)
                || (measure.isOwn() && !reach.gives(measure));
    }

    private double limit(Goal measure) {
        return question.limits().getOrDefault(measure, Double.POSITIVE_INFINITY) * TOLERANCE_FACTOR;
    }

    /** Where all times follow from distances, a limit on them spares looking at the pairs well beyond it. */
    private double farthestIn(double hours) {
        ModelSettings settings = sitingCase.settings();
        double hoursPerKm = Fuzzy.of(1).dividedBy(settings.speed()).crisp(settings.gmirK()) * settings.timeFactor();
        return sitingCase.hasLinks() ? Double.POSITIVE_INFINITY : 1.001 * hours / hoursPerKm;
    }

    private double farthestCovering() {
        return Math.min(
                1.001 * question.withinKm().orElse(Double.POSITIVE_INFINITY),
                farthestIn(question.withinHours().orElse(Double.POSITIVE_INFINITY)));
    }

    /** Whether a site that goes short in the search is afterwards served by {@link DistantDeliveries}. */
    boolean leavesDistantOut() {
        return leavesDistantOut;
    }

    private boolean isShortage(int supply) {
        return supply == centers.size();
    }

    @Override
    public int centers() {
        return centers.size();
    }

    @Override
    public int supplies() {
        return centers.size() + (allowsShortage() ? 1 : 0);
    }

    @Override
    public int centerOf(int supply) {
        return isShortage(supply) ? OpenSet.NONE : supply;
    }

    @Override
    public int demands() {
        return quantities.length / VERTICES;
    }

    @Override
    public Measures measures() {
        List<Integer> tieBreakers = Stream.concat(Stream.of(Goal.UNMET), OBJECTIVES.stream())
                .filter(measure ->
                        measures.contains(measure) && !question.goals().contains(measure))
                .map(measures::indexOf)
                .toList();
        return new Measures(
                measures.stream()
                        .map(measure -> new Measure(measure.isSum(), limit(measure), linkColumn(measure)))
                        .toList(),
                question.goals().size(),
                measures.indexOf(Goal.DISTANCE),
                measures.indexOf(Goal.CENTERS),
                tieBreakers);
    }

    private int linkColumn(Goal measure) {
        if (isOffLinks(measure)) {
            return Measure.NO_COLUMN;
        }
        return measures.indexOf(measure.equals(Goal.FARTHEST) ? Goal.DISTANCE : measure);
    }

    boolean allowsShortage() {
        return question.allowsShortage() || leavesDistantOut;
    }

    @Override
    public double quantity(int site, int vertex) {
        return quantities[VERTICES * site + vertex];
    }

    @Override
    public double capacity(int center, int vertex) {
        return capacities[VERTICES * center + vertex];
    }

    @Override
    public double centerTerm(int center, int measure) {
        return measures.get(measure)
                .ofOpening(centers.get(center), sitingCase.settings().gmirK());
    }

    @Override
    public boolean isRequired(int center) {
        return centers.get(center).status() == Center.Status.REQUIRED;
    }

    @Override
    public boolean isExcluded(int center) {
        return excluded[center];
    }

    @Override
    public int minOpen() {
        return Math.max(
                Math.max(1, count(Center.Status.REQUIRED)),
                sitingCase.settings().minOpen());
    }

    @Override
    public int maxOpen() {
        int allowed = Math.min(
                centers.size() - count(Center.Status.EXCLUDED),
                sitingCase.settings().maxOpen());
        return (int) Math.min(allowed, limit(Goal.CENTERS));
    }

    int count(Center.Status status) {
        int count = 0;
        for (Center center : centers) {
            count += center.status() == status ? 1 : 0;
        }
        return count;
    }

    /** Under single delivery a center that is too small for the site alone is left out. */
    @Override
    public int suppliers(int site, int[] servers) {
        reach.centersReaching(site, reaching);
        boolean anySize = question.delivery() != DeliveryRule.SINGLE;
        int count = 0;
        for (int index = 0; index < reaching.size(); index++) {
            int center = reaching.getInt(index);
            if (!excluded[center] && (anySize || fits(site, center)) && isInTime(center, site)) {
                servers[count++] = center;
            }
        }
        if (allowsShortage()) {
            servers[count++] = centers.size();
        }
        return count;
    }

    /** Whether a center could serve a site that it had to itself, or any part of it where sites may be shared. */
    boolean hasRoomFor(int site, int center) {
        return question.delivery().allowsShares() || fits(site, center);
    }

    boolean fits(int site, int center) {
        return quantity(site, 0) <= capacity(center, 0)
                && quantity(site, 1) <= capacity(center, 1)
                && quantity(site, 2) <= capacity(center, 2);
    }

    private boolean isInTime(int center, int site) {
        return slowest == Double.POSITIVE_INFINITY
                || reach.delivery(center, site).value(Goal.SLOWEST) <= slowest;
    }

    @Override
    public double[] demandPoints() {
        boolean placed =
                sitingCase.sites().stream().allMatch(site -> site.coordinates().isPresent());
        return placed ? reach.sitePoints() : new double[0];
    }

    @Override
    public double farness(int center, int site) {
        return isShortage(center) ? Double.MAX_VALUE : reach.farness(center, site);
    }

    @Override
    public void linkTerms(int center, int site, double[] terms) {
        if (distanceSuffices && !isShortage(center)) {
            double km = reach.distance(center, site);
            for (int measure = 0; measure < terms.length; measure++) {
                terms[measure] = isPerKm(measure) ? km * perKm[measure][site] : timesDistance[measure] * km;
            }
            return;
        }
        Delivery delivery = isShortage(center) ? null : reach.delivery(center, site);
        for (int measure = 0; measure < terms.length; measure++) {
            terms[measure] = delivery != null
                    ? delivery.value(measures.get(measure))
                    : measures.get(measure)
                            .ofUnserved(
                                    sitingCase.sites().get(site),
                                    sitingCase.settings().gmirK());
        }
    }

    @Override
    public boolean isPerKm(int measure) {
        return perKm[measure].length > 0;
    }

    @Override
    public double perKm(int site, int measure) {
        return perKm[measure][site];
    }

    /** The slots of the usable links, as an even sample of the sites tells them in a moment at any size. */
    double estimatedSlots() {
        return estimatedSlots;
    }

    private double sampleSlots() {
        int samples = Math.min(demands(), SAMPLES);
        int[] servers = new int[supplies()];
        double links = 0;
        for (int sample = 0; sample < samples; sample++) {
            links += suppliers((int) ((long) sample * demands() / samples), servers);
        }
        double perCenter = links * demands() / samples / supplies();
        return supplies() * Math.min(perCenter + EDGE_SLOTS * Math.sqrt(perCenter), demands());
    }
}

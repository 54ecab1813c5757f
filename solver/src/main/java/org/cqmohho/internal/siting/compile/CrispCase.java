package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.figures.ScenarioLinks;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.ModelSource;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * A case and its question in crisp numbers, with only the links that matter. Each center has a supply for each scenario,
 * in their order, and {@link Needs} numbers the demands. Not thread-safe.
 */
final class CrispCase implements ModelSource {
    /** Where reach is limited, the blocks at its edge are partly empty: by this times the root of a center's links. */
    private static final double EDGE_SLOTS = 11;

    private static final int SAMPLES = 64;

    /** From here on memory counts for more than the last bit of a bound, which sums kept for each km give away. */
    private static final double MANY_SLOTS = 4e6;

    private final SitingCase sitingCase;
    private final Question question;
    private final Needs needs;
    private final Rooms rooms;
    private final CrispMeasures measures;
    private final Links.Source links;
    private final Links reach;
    private final ScenarioLinks[] reachIn;
    private final List<Center> centers;
    private final int scenarios;
    private final boolean countsStock;
    private final double shortagePrice;
    private final double[] quantities;
    private final double[] capacities;
    private final int[] groups;
    private final @Nullable Coverage[] coverages;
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
        this(sitingCase, links, Purpose.ANSWER);
    }

    CrispCase(SitingCase sitingCase, Links.Source links, Purpose purpose) {
        this.sitingCase = sitingCase;
        this.links = links;
        question = sitingCase.question();
        centers = sitingCase.centers();
        scenarios = sitingCase.scenarioCount();
        countsStock = question.holdsStock() && !purpose.stockIsGiven();
        shortagePrice = purpose.shortagePrice();
        HeapEstimate.requireKnownSize(sitingCase, holdsStock());
        needs = new Needs(sitingCase);
        rooms = new Rooms(sitingCase);
        // A slow link that is the nearest still keeps its site from every other.
        slowest = question.delivery() == DeliveryRule.NEAREST ? Double.POSITIVE_INFINITY : limit(Goal.SLOWEST);
        leavesDistantOut = DistantDeliveries.suit(sitingCase);
        reach = links.of(sitingCase, leavesDistantOut ? Radii.covering(sitingCase) : Radii.allowed(sitingCase));
        reachIn = new ScenarioLinks[scenarios];
        for (int scenario = 0; scenario < scenarios; scenario++) {
            reachIn[scenario] = reach.in(scenario);
        }
        measures = new CrispMeasures(needs, reach, countsStock, purpose.breaksTies());
        coverages = new Coverage[measures.count()];
        quantities = rooms.quantities(needs);
        capacities = rooms.capacities(supplies());
        groups = rooms.groups();
        excluded = new boolean[centers()];
        for (int center = 0; center < excluded.length; center++) {
            excluded[center] = centers.get(center).status() == Center.Status.EXCLUDED;
        }
        estimatedSlots = sampleSlots();
        boolean plain = sitingCase.scenarios().isEmpty() && needs.areOneSet() && !countsStock && !measures.hasWorst();
        perKm = new double[measures.count()][0];
        timesDistance = new double[measures.count()];
        boolean suffices = plain;
        for (int measure = 0; plain && measure < perKm.length; measure++) {
            Goal goal = measures.get(measure);
            perKm[measure] = factors(goal);
            timesDistance[measure] = goal.equals(Goal.DISTANCE) || goal.equals(Goal.FARTHEST) ? 1 : 0;
            suffices &= isPerKm(measure) || timesDistance[measure] > 0 || measures.isOffLinks(goal);
        }
        distanceSuffices = suffices;
    }

    private double[] factors(Goal measure) {
        double[] factors = new double[estimatedSlots >= MANY_SLOTS && reach.isPerKm(measure) ? demands() : 0];
        Arrays.setAll(factors, site -> reach.derived(site, 1).value(measure));
        return factors;
    }

    private double limit(Goal measure) {
        return CrispMeasures.limit(question, measure);
    }

    /** Whether a site that goes short in the search is afterwards served by {@link DistantDeliveries}. */
    boolean leavesDistantOut() {
        return leavesDistantOut;
    }

    Needs needs() {
        return needs;
    }

    Rooms rooms() {
        return rooms;
    }

    int supplyOf(int center, int scenario) {
        return scenarios * center + scenario;
    }

    private boolean isShortage(int supply) {
        return supply == scenarios * centers.size();
    }

    @Override
    public int centers() {
        return centers.size();
    }

    @Override
    public int supplies() {
        return scenarios * centers.size() + (needs.anyMayGoShort() || leavesDistantOut ? 1 : 0);
    }

    @Override
    public int centerOf(int supply) {
        return isShortage(supply) ? OpenSet.NONE : supply / scenarios;
    }

    @Override
    public int demands() {
        return needs.demands();
    }

    @Override
    public Measures measures() {
        return measures.numbered();
    }

    boolean mayGoShort(int demand) {
        return needs.mayGoShort(demand) || leavesDistantOut;
    }

    @Override
    public double quantity(int demand, int vertex) {
        return quantities[VERTICES * demand + vertex];
    }

    @Override
    public double capacity(int supply, int vertex) {
        return capacities[VERTICES * supply + vertex];
    }

    @Override
    public int scenarios() {
        return scenarios;
    }

    @Override
    public int scenarioOf(int demand) {
        return needs.scenario(demand);
    }

    @Override
    public double part(int demand) {
        return needs.part(demand);
    }

    @Override
    public double probability(int scenario) {
        return sitingCase.probability(scenario);
    }

    /** With one scenario the stock is what is sent, and so a term of the links. */
    @Override
    public boolean holdsStock() {
        return countsStock && scenarios > 1;
    }

    /** A destroyed center has no links, so any share will do for it. */
    @Override
    public double surviving(int supply) {
        double share = sitingCase.surviving(supply % scenarios, centerOf(supply));
        return share > 0 ? share : 1;
    }

    @Override
    public double stockTerm(int center, int measure) {
        return measures.get(measure).ofStock(centers.get(center));
    }

    @Override
    public int groupOf(int center) {
        return groups[center];
    }

    @Override
    public @Nullable Coverage coverage(int measure) {
        Goal goal = measures.get(measure);
        if (coverages[measure] == null && Goals.isCoverage(goal)) {
            Links within = links.of(sitingCase, Radii.covering(sitingCase));
            coverages[measure] = Coverages.of(goal, measures().kind(measure), this, needs, within);
        }
        return coverages[measure];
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

    /** Under single delivery a center that is too small for the demand alone is left out. */
    @Override
    public int suppliers(int demand, int[] servers) {
        int scenario = needs.scenario(demand);
        int site = needs.site(demand);
        reachIn[scenario].centersReaching(site, reaching);
        boolean anySize = question.delivery() != DeliveryRule.SINGLE;
        int count = 0;
        for (int index = 0; index < reaching.size(); index++) {
            int center = reaching.getInt(index);
            int supply = supplyOf(center, scenario);
            if (!excluded[center] && (anySize || fits(demand, supply)) && isInTime(scenario, center, site)) {
                servers[count++] = supply;
            }
        }
        if (mayGoShort(demand)) {
            servers[count++] = scenarios * centers.size();
        }
        return count;
    }

    boolean fits(int demand, int supply) {
        return quantity(demand, 0) <= capacity(supply, 0)
                && quantity(demand, 1) <= capacity(supply, 1)
                && quantity(demand, 2) <= capacity(supply, 2);
    }

    private boolean isInTime(int scenario, int center, int site) {
        return slowest == Double.POSITIVE_INFINITY
                || reachIn[scenario].delivery(center, site).value(Goal.SLOWEST) <= slowest;
    }

    @Override
    public double[] demandPoints() {
        boolean placed =
                sitingCase.sites().stream().allMatch(site -> site.coordinates().isPresent());
        return placed ? needs.pointsOf(reach.sitePoints()) : new double[0];
    }

    @Override
    public double farness(int supply, int demand) {
        return isShortage(supply)
                ? Double.MAX_VALUE
                : reachIn[needs.scenario(demand)].farness(centerOf(supply), needs.site(demand));
    }

    @Override
    public void linkTerms(int supply, int demand, double[] terms) {
        if (distanceSuffices && !isShortage(supply)) {
            double km = reach.distance(supply, demand);
            for (int measure = 0; measure < terms.length; measure++) {
                terms[measure] = isPerKm(measure) ? km * perKm[measure][demand] : timesDistance[measure] * km;
            }
            return;
        }
        int scenario = needs.scenario(demand);
        int site = needs.site(demand);
        double weight = needs.weight(demand);
        Delivery delivery = isShortage(supply) ? null : reachIn[scenario].delivery(centerOf(supply), site);
        double stock = countsStock && delivery != null ? needs.crispOfSite(demand) / surviving(supply) : 0;
        for (int measure = 0; measure < terms.length; measure++) {
            Goal goal = measures.get(measure).base();
            double term = delivery != null ? delivery.value(goal) : sitingCase.ofUnserved(scenario, site, goal);
            if (stock > 0 && (!holdsStock() || measures().kind(measure) == Measure.Kind.STOCK)) {
                term += stock * stockTerm(centerOf(supply), measure);
            }
            terms[measure] = goal.isSum() ? weight * term : term;
        }
        terms[0] += delivery == null ? shortagePrice * weight * sitingCase.ofUnserved(scenario, site, Goal.UNMET) : 0;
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
        double perSupply = links * demands() / samples / supplies();
        // A tile may hold the demands of two scenarios, and then has the blocks of both.
        double ofScenario = (double) demands() / scenarios + (scenarios > 1 ? SitingTiles.WIDTH : 0);
        return supplies() * Math.min(perSupply + EDGE_SLOTS * Math.sqrt(perSupply), ofScenario);
    }
}

package org.cqmohho.siting;

import static org.cqmohho.internal.siting.model.Network.TOLERANCE_FACTOR;
import static org.cqmohho.internal.siting.model.Network.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.model.CaseSource;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;

/** A case and its question in crisp numbers, as the search reads them: with only the links that matter. Not thread-safe. */
final class CrispCase implements CaseSource {
    private static final List<Goal> OBJECTIVES = Question.paper().goals();

    /** Where reach is limited, the blocks at its edge are partly empty: by this times the root of a center's links. */
    private static final double EDGE_SLOTS = 11;

    private static final int SAMPLES = 64;

    private final SitingCase sitingCase;
    private final Question question;
    private final List<Goal> measures;
    private final Reach reach;
    private final List<Center> centers;
    private final double[] demands;
    private final double[] capacities;
    private final boolean[] excluded;
    private final double slowest;
    private final boolean leavesDistantOut;
    private final IntArrayList reaching = new IntArrayList();

    CrispCase(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        question = sitingCase.question();
        measures = Stream.concat(question.measures().stream(), Stream.of(Goal.CENTERS))
                .distinct()
                .toList();
        // A slow link that is the nearest still keeps its site from every other.
        slowest = goesToNearest() ? Double.POSITIVE_INFINITY : limit(Goal.SLOWEST);
        leavesDistantOut = DistantDeliveries.suit(sitingCase);
        reach = new Reach(
                sitingCase,
                leavesDistantOut
                        ? farthestCovering()
                        : Math.min(limit(Goal.FARTHEST), farthestIn(limit(Goal.SLOWEST))));
        centers = sitingCase.centers();
        CapacityRows rows = sitingCase.capacityRows();
        demands = new double[VERTICES * sitingCase.sites().size()];
        for (int at = 0; at < demands.length; at++) {
            demands[at] = rows.demand(sitingCase.sites().get(at / VERTICES).demand(), at % VERTICES);
        }
        capacities = new double[VERTICES * centers()];
        excluded = new boolean[centers()];
        for (int at = 0; at < capacities.length; at++) {
            int center = at / VERTICES;
            Optional<Fuzzy> capacity =
                    isStandIn(center) ? Optional.empty() : centers.get(center).capacity();
            capacities[at] = capacity.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : rows.capacity(capacity.get(), at % VERTICES) * TOLERANCE_FACTOR;
            excluded[center] = !isStandIn(center) && centers.get(center).status() == Center.Status.EXCLUDED;
        }
    }

    private double limit(Goal measure) {
        return question.limits().getOrDefault(measure, Double.POSITIVE_INFINITY) * TOLERANCE_FACTOR;
    }

    /** Where all times follow from distances, a limit on them spares looking at the pairs well beyond it. */
    private double farthestIn(double hours) {
        ModelSettings settings = sitingCase.settings();
        double hoursPerKm = Fuzzy.of(1).dividedBy(settings.speed()).crisp(settings.gmirK());
        return sitingCase.hasLinks() ? Double.POSITIVE_INFINITY : 1.001 * hours / hoursPerKm;
    }

    private double farthestCovering() {
        return Math.min(
                1.001 * question.withinKm().orElse(Double.POSITIVE_INFINITY),
                farthestIn(question.withinHours().orElse(Double.POSITIVE_INFINITY)));
    }

    /** Whether the stand-in center is for {@link DistantDeliveries}, and not for a shortage. */
    boolean leavesDistantOut() {
        return leavesDistantOut;
    }

    private boolean isStandIn(int center) {
        return center == centers.size();
    }

    @Override
    public int centers() {
        return centers.size() + standIns();
    }

    private int standIns() {
        return allowsShortage() ? 1 : 0;
    }

    @Override
    public int sites() {
        return demands.length / VERTICES;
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
        LinkTable links = sitingCase.links();
        return switch (measure.kind) {
            case OPENING, CENTERS -> Measure.NO_COLUMN;
            case FARTHEST -> measures.indexOf(Goal.DISTANCE);
            case OWN ->
                links != null && links.measures().contains(measure.id())
                        ? measures.indexOf(measure)
                        : Measure.NO_COLUMN;
            default -> measures.indexOf(measure);
        };
    }

    @Override
    public boolean allowsShortage() {
        return question.allowsShortage() || leavesDistantOut;
    }

    @Override
    public boolean splits() {
        return question.delivery() == DeliveryRule.SPLIT;
    }

    @Override
    public boolean goesToNearest() {
        return question.delivery() == DeliveryRule.NEAREST;
    }

    @Override
    public double demand(int site, int vertex) {
        return demands[VERTICES * site + vertex];
    }

    @Override
    public double capacity(int center, int vertex) {
        return capacities[VERTICES * center + vertex];
    }

    @Override
    public double centerTerm(int center, int measure) {
        return isStandIn(center)
                ? 0
                : measures.get(measure)
                        .ofOpening(centers.get(center), sitingCase.settings().gmirK());
    }

    @Override
    public boolean isRequired(int center) {
        return isStandIn(center) || centers.get(center).status() == Center.Status.REQUIRED;
    }

    @Override
    public boolean isExcluded(int center) {
        return excluded[center];
    }

    @Override
    public int minOpen() {
        return standIns()
                + Math.max(
                        Math.max(1, count(Center.Status.REQUIRED)),
                        sitingCase.settings().minOpen());
    }

    @Override
    public int maxOpen() {
        int allowed = Math.min(
                centers.size() - count(Center.Status.EXCLUDED),
                sitingCase.settings().maxOpen());
        return standIns() + (int) Math.min(allowed, limit(Goal.CENTERS));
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
    public int servers(int site, int[] servers) {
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

    boolean fits(int site, int center) {
        return demand(site, 0) <= capacity(center, 0)
                && demand(site, 1) <= capacity(center, 1)
                && demand(site, 2) <= capacity(center, 2);
    }

    private boolean isInTime(int center, int site) {
        return slowest == Double.POSITIVE_INFINITY
                || reach.delivery(center, site).value(Goal.SLOWEST) <= slowest;
    }

    @Override
    public double[] sitePoints() {
        boolean placed =
                sitingCase.sites().stream().allMatch(site -> site.coordinates().isPresent());
        return placed ? reach.sitePoints() : new double[0];
    }

    @Override
    public double farness(int center, int site) {
        return isStandIn(center) ? Double.MAX_VALUE : reach.farness(center, site);
    }

    @Override
    public void linkTerms(int center, int site, double[] terms) {
        Delivery delivery = isStandIn(center) ? null : reach.delivery(center, site);
        for (int measure = 0; measure < terms.length; measure++) {
            terms[measure] = delivery != null
                    ? delivery.value(measures.get(measure))
                    : measures.get(measure)
                            .ofUnserved(
                                    sitingCase.sites().get(site),
                                    sitingCase.settings().gmirK());
        }
    }

    /** Estimates the slots of the usable links from an even sample of the sites, which takes a moment at any size. */
    double estimatedSlots() {
        int samples = Math.min(sites(), SAMPLES);
        int[] servers = new int[centers()];
        double links = 0;
        for (int sample = 0; sample < samples; sample++) {
            links += servers((int) ((long) sample * sites() / samples), servers);
        }
        double perCenter = links * sites() / samples / centers();
        return centers() * Math.min(perCenter + EDGE_SLOTS * Math.sqrt(perCenter), sites());
    }
}

package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.jspecify.annotations.Nullable;

/**
 * A model with each of its {@link Clusters} as one demand, under the cluster's number. A supply has a link to a cluster if
 * it has one to every member, and that link's terms are the members' sum, or their greatest. So a coarse plan stands for a
 * fine one with the same measures.
 *
 * <p>Where the quantities are about equally fuzzy in every region, the coarse ones are crisp: the high ones. Each
 * supply's tightest vertex then stands for all three, which spares the assigners two nearly parallel constraints. Not
 * thread-safe.
 */
public final class CoarseSource implements ModelSource {
    /** Each supply keeps room for this many mean demands. */
    private static final double RESERVE = 1.5;

    /** Chance alone seldom gives regions more than this many times the variance of their demands. */
    private static final double CHANCE = 5;

    /** The part of the expected gain by which a limit is eased. Too much would leave the fine plan beyond it. */
    private static final double TRUSTED_GAIN = 0.7;

    private final ModelSource source;
    private final FlatModel fine;
    private final Clusters clusters;
    private final Measures measures;
    private final double reserve;
    private final boolean crisp;

    /** The fine model must be that of the source. */
    public CoarseSource(ModelSource source, FlatModel fine, Clusters clusters) {
        this.source = source;
        this.fine = fine;
        this.clusters = clusters;
        Measures given = fine.measures();
        measures = new Measures(
                IntStream.range(0, given.count()).mapToObj(this::coarsened).toList(),
                given.goals(),
                given.distance(),
                given.centers(),
                given.tieBreakers(),
                given.moved());
        reserve = reserve();
        crisp = IntStream.range(0, fine.vertices() - 1).allMatch(this::keepsProportion);
    }

    /** Whether a vertex's part of the high quantity varies little more between regions of a center's size than chance has it. */
    private boolean keepsProportion(int vertex) {
        double proportion = fine.totalQuantity(vertex) / fine.totalQuantity(VERTICES - 1);
        int regionSize = fine.demands() / fine.centers();
        double ofDemands = 0;
        double ofRegions = 0;
        double region = 0;
        for (int demand = 0; demand < fine.demands(); demand++) {
            double deviation = fine.quantity(demand, vertex) - proportion * fine.size(demand);
            ofDemands += deviation * deviation;
            region += deviation;
            if ((demand + 1) % regionSize == 0) {
                ofRegions += region * region;
                region = 0;
            }
        }
        return ofRegions <= CHANCE * ofDemands + FlatModel.TOLERANCE;
    }

    /** The greatest of some distances is not their sum, so no two measures share a column any more. */
    private Measure coarsened(int measure) {
        Measure given = fine.measures().all().get(measure);
        if (given.linkColumn() == Measure.NO_COLUMN) {
            return given;
        }
        boolean eased = fine.costs().isLinkSum(measure) && given.limit() < Double.POSITIVE_INFINITY;
        return new Measure(given.isSum(), given.limit() + (eased ? easing(measure) : 0), measure);
    }

    /**
     * Refining a plan lowers its sums, since members at a border part ways, so a coarse plan may exceed a limit a little.
     * The gain is known where each takes its cheapest link, and falls as the links get longer and the borders fewer.
     */
    private double easing(int measure) {
        int[] suppliers = new int[supplies()];
        double cheapest = 0;
        for (int cluster = 0; cluster < demands(); cluster++) {
            double least = Double.POSITIVE_INFINITY;
            for (int index = suppliers(cluster, suppliers) - 1; index >= 0; index--) {
                least = Math.min(least, linkTerm(suppliers[index], cluster, measure));
            }
            cheapest += least;
        }
        double floor = fine.costs().cheapestLinks(measure);
        double limit = fine.measures().limit(measure);
        return limit > floor ? TRUSTED_GAIN * Math.max(0, cheapest - floor) * floor / limit : 0;
    }

    @Override
    public int centers() {
        return source.centers();
    }

    @Override
    public int supplies() {
        return source.supplies();
    }

    @Override
    public int demands() {
        return clusters.count();
    }

    @Override
    public int centerOf(int supply) {
        return source.centerOf(supply);
    }

    @Override
    public Measures measures() {
        return measures;
    }

    @Override
    public double quantity(int cluster, int vertex) {
        double sum = 0;
        for (int demand = clusters.first(cluster); demand < clusters.first(cluster + 1); demand++) {
            sum += source.quantity(fine.sourceDemand(demand), crisp ? VERTICES - 1 : vertex);
        }
        return sum;
    }

    @Override
    public double capacity(int supply, int vertex) {
        double room = crisp ? roomAsHigh(supply) : source.capacity(supply, vertex);
        return Math.max(0.9 * room, room - reserve);
    }

    /** A set that the clusters fill to the brim is a packing puzzle for the demands. So each supply keeps some room, if it can be spared. */
    private double reserve() {
        double total = IntStream.range(0, source.demands())
                .mapToDouble(demand -> source.quantity(demand, VERTICES - 1))
                .sum();
        double[] rooms = IntStream.range(0, fine.centerSupplies())
                .filter(supply -> !isExcluded(centerOf(supply)))
                .mapToDouble(this::roomAsHigh)
                .sorted()
                .toArray();
        int open = Math.min(fine.maxOpen(), rooms.length);
        double spare = Arrays.stream(rooms, rooms.length - open, rooms.length).sum() - total;
        double wanted = RESERVE * total / source.demands();
        return fine.centerSupplies() < fine.supplies() ? wanted : Math.max(0, Math.min(wanted, spare / open / 2));
    }

    private double roomAsHigh(int supply) {
        double least = Double.POSITIVE_INFINITY;
        for (int each = 0; each < VERTICES; each++) {
            double total = fine.totalQuantity(Math.min(each, fine.vertices() - 1));
            double asHigh = fine.totalQuantity(fine.vertices() - 1) / total;
            least = total > 0 ? Math.min(least, source.capacity(supply, each) * asHigh) : least;
        }
        return least;
    }

    @Override
    public double centerTerm(int center, int measure) {
        return source.centerTerm(center, measure);
    }

    @Override
    public boolean isRequired(int center) {
        return source.isRequired(center);
    }

    @Override
    public boolean isExcluded(int center) {
        return source.isExcluded(center);
    }

    @Override
    public int groupOf(int center) {
        return source.groupOf(center);
    }

    /** Rows have nothing to do with deliveries, so they stay as they are. */
    @Override
    public @Nullable Coverage coverage(int measure) {
        return fine.coverage(measure);
    }

    @Override
    public int minOpen() {
        return source.minOpen();
    }

    @Override
    public int maxOpen() {
        return source.maxOpen();
    }

    @Override
    public int suppliers(int cluster, int[] supplies) {
        return clusters.commonSuppliers(clusters.first(cluster), clusters.first(cluster + 1), supplies);
    }

    /** The clusters are in a good order already, and points along a line keep it. */
    @Override
    public double[] demandPoints() {
        double[] points = new double[3 * demands()];
        Arrays.setAll(points, at -> at % 3 == 0 ? at : 0);
        return points;
    }

    @Override
    public double farness(int supply, int cluster) {
        return source.farness(supply, fine.sourceDemand(clusters.first(cluster)));
    }

    @Override
    public void linkTerms(int supply, int cluster, double[] terms) {
        for (int measure = 0; measure < terms.length; measure++) {
            terms[measure] = fine.costs().isOnLinks(measure) ? linkTerm(supply, cluster, measure) : 0;
        }
    }

    private double linkTerm(int supply, int cluster, int measure) {
        int from = clusters.first(cluster);
        int to = clusters.first(cluster + 1);
        // The supply has a block in each of the cluster's tiles, so the members' slots follow each other.
        int first = SitingTiles.slot(fine.blocks().find(supply, from), from);
        boolean isSum = fine.measures().isSum(measure);
        double total = 0;
        for (int slot = first; slot < first + to - from; slot++) {
            double term = fine.costs().exact(slot, measure);
            total = isSum ? total + term : Math.max(total, term);
        }
        return total;
    }
}

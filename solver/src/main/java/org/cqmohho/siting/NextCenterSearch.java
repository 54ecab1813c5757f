package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;

/** Ranks the closed centers by what each would save were it unlimited, and then builds a plan for the first few. */
final class NextCenterSearch {
    private static final int MOST_TRIED = 12;
    /** Under a measure that takes the greatest, this power lets the worst deliveries decide the ranking. */
    private static final int EMPHASIS = 16;

    /**
     * A part of a site's demand, as the plan serves it.
     *
     * @param center or {@link Plan#UNSERVED}
     * @param term what the whole demand would add to the measure, if served so
     */
    private record Piece(int site, int center, double share, double term, double km) {}

    private final Stress stress;
    private final SitingCase sitingCase;
    private final Goal measure;
    private final DeliveryRule rule;
    private final int gmirK;
    private final double before;
    private final List<Piece> pieces = new ArrayList<>();

    NextCenterSearch(Stress stress, Goal measure) {
        this.stress = stress;
        this.measure = measure;
        sitingCase = stress.sitingCase;
        rule = sitingCase.question().delivery();
        gmirK = sitingCase.settings().gmirK();
        before = stress.assessment().value(measure);
        for (Plan.Share sent : stress.plan.deliveries()) {
            Delivery delivery = sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
            pieces.add(
                    new Piece(sent.site(), sent.center(), sent.share(), delivery.value(measure), delivery.distance()));
        }
        for (int site = 0; site < sitingCase.sites().size(); site++) {
            double missing = 1 - stress.assessment().received(site);
            if (missing > CapacityRule.TOLERANCE) {
                double term = measure.ofUnserved(sitingCase.sites().get(site), gmirK);
                pieces.add(new Piece(site, Plan.UNSERVED, missing, term, Double.POSITIVE_INFINITY));
            }
        }
    }

    Optional<NextCenter> find() {
        double[] savings = unlimitedSavings();
        return IntStream.range(0, savings.length)
                .filter(center -> savings[center] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(center -> -savings[center])
                        .thenComparingDouble(center -> -roomOf(center)))
                .limit(MOST_TRIED)
                .map(this::opening)
                .filter(this::isSoundAndBetter)
                .min(Comparator.comparingDouble(next -> next.assessment().value(measure)));
    }

    private double[] unlimitedSavings() {
        double[] savings = new double[sitingCase.centers().size()];
        Arrays.setAll(savings, center -> -measure.ofOpening(sitingCase.centers().get(center), gmirK));
        Reach reach = new Reach(sitingCase, usefulKm());
        IntArrayList reaching = new IntArrayList();
        for (Piece piece : pieces) {
            if (piece.term() > 0) {
                reach.centersReaching(piece.site(), reaching);
                for (int center : reaching.toIntArray()) {
                    savings[center] +=
                            stress.plan.isOpen(center) ? 0 : piece.share() * Math.max(0, saving(piece, center));
                }
            }
        }
        return savings;
    }

    /** A distance beyond which no center saves anything, so that a case without links need not try every pair. */
    private double usefulKm() {
        if (sitingCase.hasLinks()) {
            return Double.POSITIVE_INFINITY;
        }
        Question question = sitingCase.question();
        double km = pieces.stream()
                .filter(piece -> piece.term() > 0)
                .mapToDouble(Piece::km)
                .max()
                .orElse(0);
        double hours = question.allowed(Goal.SLOWEST);
        if (measure.equals(Goal.UNCOVERED)) {
            km = Math.min(km, question.withinKm().orElse(Double.POSITIVE_INFINITY));
            hours = Math.min(hours, question.withinHours().orElse(Double.POSITIVE_INFINITY));
        }
        double kmInTime = hours * sitingCase.settings().speed().high();
        return Math.min(question.allowed(Goal.FARTHEST), Math.min(km, kmInTime)) * (1 + 2 * CapacityRule.TOLERANCE);
    }

    /** What the site's whole demand saves by moving from the piece's center to this one; 0 if it may not. */
    private double saving(Piece piece, int center) {
        Delivery delivery = stress.usable(center, piece.site()).orElse(null);
        if (delivery == null) {
            return 0;
        }
        return measure.isSum()
                ? piece.term() - delivery.value(measure)
                : Math.pow(piece.term() / before, EMPHASIS) - Math.pow(delivery.value(measure) / before, EMPHASIS);
    }

    private NextCenter opening(int center) {
        Center candidate = sitingCase.centers().get(center);
        Map<Piece, Double> moved = new HashMap<>();
        Fuzzy load = Fuzzy.ZERO;
        for (Piece piece : drawnTo(center)) {
            Fuzzy demand = demandOf(piece).times(piece.share());
            double part = sitingCase.capacityRows().fitting(demand, load, candidate);
            if (part == 1 || (part > 0 && rule == DeliveryRule.SPLIT)) {
                moved.put(piece, part * piece.share());
                load = load.plus(demand.times(part));
            }
        }
        Plan plan = planWith(center, moved);
        return new NextCenter(center, plan, sitingCase.assess(plan));
    }

    /** The pieces that should move, in the order in which they get room. */
    private List<Piece> drawnTo(int center) {
        Map<Piece, Double> priorities = new HashMap<>();
        for (Piece piece : pieces) {
            double saving = saving(piece, center);
            boolean served = piece.center() != Plan.UNSERVED;
            if (rule == DeliveryRule.NEAREST && isNearest(center, piece)) {
                priorities.put(piece, served ? Double.POSITIVE_INFINITY : saving);
            } else if (rule != DeliveryRule.NEAREST && saving > 0) {
                priorities.put(piece, measure.isSum() ? saving / demandOf(piece).crisp(gmirK) : piece.term());
            }
        }
        return pieces.stream()
                .filter(priorities::containsKey)
                .sorted(Comparator.comparingDouble(piece -> -priorities.getOrDefault(piece, 0.0)))
                .toList();
    }

    private boolean isNearest(int center, Piece piece) {
        double km = stress.usable(center, piece.site()).map(Delivery::distance).orElse(Double.POSITIVE_INFINITY);
        return km < piece.km()
                && Arrays.stream(stress.openReaching(piece.site()))
                        .allMatch(open -> sitingCase
                                        .delivery(open, piece.site())
                                        .orElseThrow()
                                        .distance()
                                >= km);
    }

    private Plan planWith(int center, Map<Piece, Double> moved) {
        List<Plan.Share> deliveries = new ArrayList<>();
        double[] taken = new double[sitingCase.sites().size()];
        for (Piece piece : pieces) {
            double away = moved.getOrDefault(piece, 0.0);
            taken[piece.site()] += away;
            if (piece.center() != Plan.UNSERVED && away < piece.share()) {
                deliveries.add(new Plan.Share(piece.site(), piece.center(), piece.share() - away));
            }
        }
        for (int site = 0; site < taken.length; site++) {
            if (taken[site] > 0) {
                deliveries.add(new Plan.Share(site, center, Math.min(1, taken[site])));
            }
        }
        int[] open = IntStream.concat(Arrays.stream(stress.plan.open()), IntStream.of(center))
                .toArray();
        return Plan.ofDeliveries(open, taken.length, deliveries);
    }

    private boolean isSoundAndBetter(NextCenter next) {
        Assessment after = next.assessment();
        return after.value(measure) < before * (1 - CapacityRule.TOLERANCE)
                && after.violations().stream().allMatch(broken -> broken.kind() == Violation.Kind.OPEN_COUNT)
                && after.breaches().stream().allMatch(broken -> broken.kind() == Breach.Kind.LIMIT);
    }

    private double roomOf(int center) {
        return sitingCase.centers().get(center).capacity().map(Fuzzy::likely).orElse(Double.POSITIVE_INFINITY);
    }

    private Fuzzy demandOf(Piece piece) {
        return sitingCase.sites().get(piece.site()).demand();
    }
}

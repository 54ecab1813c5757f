package org.cqmohho.internal.siting.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.compile.ListedModel;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.NextCenter;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Violation;

/**
 * Finds the closed center that helps a plan most. It ranks them by what each would save were it unlimited, and asks the
 * search which of the first few to open, and what to move there.
 */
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

    private final StressedPlan stress;
    private final SitingCase sitingCase;
    private final Goal measure;

    private final int gmirK;
    private final double before;
    private final List<Piece> pieces = new ArrayList<>();

    NextCenterSearch(StressedPlan stress, Goal measure) {
        this.stress = stress;
        this.measure = measure;
        sitingCase = stress.sitingCase;

        gmirK = sitingCase.settings().gmirK();
        before = stress.assessment().value(measure);
        for (Plan.Share sent : stress.plan.deliveries()) {
            Delivery delivery = sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
            pieces.add(
                    new Piece(sent.site(), sent.center(), sent.share(), delivery.value(measure), delivery.distance()));
        }
        for (int site = 0; site < sitingCase.sites().size(); site++) {
            double missing = 1 - stress.assessment().received(site);
            if (missing > CapacityRows.TOLERANCE) {
                double term = sitingCase.ofUnserved(0, site, measure);
                pieces.add(new Piece(site, Plan.UNSERVED, missing, term, Double.POSITIVE_INFINITY));
            }
        }
    }

    Optional<NextCenter> find() {
        double[] savings = unlimitedSavings();
        int[] candidates = IntStream.range(0, savings.length)
                .filter(center -> savings[center] > 0 && stress.mayAlsoOpen(center))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(center -> -savings[center])
                        .thenComparingDouble(center -> -roomOf(center)))
                .limit(MOST_TRIED)
                .mapToInt(Integer::intValue)
                .toArray();
        return candidates.length == 0 ? Optional.empty() : bestOf(candidates).filter(this::isSoundAndBetter);
    }

    private double[] unlimitedSavings() {
        double[] savings = new double[sitingCase.centers().size()];
        Arrays.setAll(savings, center -> -measure.ofOpening(sitingCase.centers().get(center), gmirK));
        Links reach = stress.links.of(sitingCase, usefulKm());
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
        if (sitingCase.hasLinks() || Goals.isBasedOn(measure, Goal.MOVED)) {
            return Double.POSITIVE_INFINITY;
        }
        Question question = sitingCase.question();
        double km = pieces.stream()
                .filter(piece -> piece.term() > 0)
                .mapToDouble(Piece::km)
                .max()
                .orElse(0);
        double hours = Checks.allowed(question, Goal.SLOWEST);
        if (measure.equals(Goal.UNCOVERED)) {
            km = Math.min(km, question.withinKm().orElse(Double.POSITIVE_INFINITY));
            hours = Math.min(hours, question.withinHours().orElse(Double.POSITIVE_INFINITY));
        }
        double kmInTime = hours
                * sitingCase.settings().speed().high()
                / sitingCase.settings().timeFactor();
        return Math.min(Checks.allowed(question, Goal.FARTHEST), Math.min(km, kmInTime))
                * (1 + 2 * CapacityRows.TOLERANCE);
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

    /** Supply 0 stands for all the centers that are open: a piece that takes it stays where it is. */
    private Optional<NextCenter> bestOf(int[] candidates) {
        ListedModel model = new ListedModel(measure.isSum(), 1);
        double unlimited = Double.POSITIVE_INFINITY;
        model.addCenter(true, 0).addSupply(new double[] {unlimited, unlimited, unlimited});
        for (int center : candidates) {
            model.addCenter(false, measure.ofOpening(sitingCase.centers().get(center), gmirK))
                    .addSupply(stress.room(center));
        }
        List<Piece> listed = new ArrayList<>();
        for (Piece piece : pieces) {
            if (list(model, piece, candidates)) {
                listed.add(piece);
            }
        }
        IdentityHashMap<Piece, Double> moved = new IdentityHashMap<>();
        int opened = Plan.UNSERVED;
        for (ListedModel.Part part : listed.isEmpty()
                ? List.<ListedModel.Part>of()
                : model.solve(stress.rule()).parts()) {
            if (part.supply() > 0 && part.supply() != ListedModel.SHORTAGE) {
                opened = candidates[part.supply() - 1];
                moved.put(
                        listed.get(part.demand()),
                        part.share() * listed.get(part.demand()).share());
            }
        }
        if (opened == Plan.UNSERVED) {
            return Optional.empty();
        }
        Plan plan = planWith(opened, moved);
        return Optional.of(new NextCenter(opened, plan, sitingCase.assess(plan)));
    }

    /** Adds a piece to the model if any candidate draws it, and returns whether one does. */
    private boolean list(ListedModel model, Piece piece, int[] candidates) {
        double farthest = stress.farthestAllowed(piece.site(), Plan.UNSERVED);
        double weight = measure.isSum() ? piece.share() : 1;
        int demand = -1;
        for (int index = 0; index < candidates.length; index++) {
            Delivery delivery = stress.usable(candidates[index], piece.site()).orElse(null);
            if (delivery != null && stress.draws(delivery, farthest, saving(piece, candidates[index]))) {
                demand = demand >= 0 ? demand : model.addDemand(stress.quantities(piece.site(), piece.share()));
                model.addLink(index + 1, demand, weight * delivery.value(measure), delivery.distance());
            }
        }
        if (demand >= 0) {
            boolean served = piece.center() != Plan.UNSERVED;
            model.addLink(served ? 0 : ListedModel.SHORTAGE, demand, weight * piece.term(), served ? piece.km() : 0);
        }
        return demand >= 0;
    }

    private Plan planWith(int center, IdentityHashMap<Piece, Double> moved) {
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
        return after.value(measure) < before * (1 - CapacityRows.TOLERANCE)
                && after.allViolations().stream()
                        .allMatch(broken ->
                                broken.kind() == Violation.Kind.OPEN_COUNT || broken.kind() == Violation.Kind.LIMIT);
    }

    private double roomOf(int center) {
        return sitingCase.centers().get(center).capacity().map(Fuzzy::likely).orElse(Double.POSITIVE_INFINITY);
    }
}

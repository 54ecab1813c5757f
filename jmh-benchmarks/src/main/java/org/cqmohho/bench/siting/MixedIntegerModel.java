package org.cqmohho.bench.siting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * A case and its question as a mixed-integer program, in the form that suits an exact solver best: the strong one, with a
 * row for each link and one for the total demand, or where only coverage counts the one with no variable for a link.
 */
final class MixedIntegerModel {
    private static final Set<Goal> COVERING =
            Set.of(Goal.UNCOVERED, Goal.UNMET, Goal.OPENING, Goal.CENTERS, Goal.FARTHEST, Goal.SLOWEST);

    private record Way(int center, Delivery delivery) {}

    private final MPSolver solver;
    private final SitingCase sitingCase;
    private final Question question;
    private final Map<Goal, Double> weights;
    private final MPVariable[] open;
    private final Map<Goal, MPConstraint> limits = new HashMap<>();
    private final List<ToDoubleFunction<Fuzzy>> demandRows;
    private final List<ToDoubleFunction<Fuzzy>> capacityRows;
    private final List<List<MPConstraint>> loads = new ArrayList<>();

    private MixedIntegerModel(MPSolver solver, SitingCase sitingCase, Map<Goal, Double> weights) {
        this.solver = solver;
        this.sitingCase = sitingCase;
        this.weights = weights;
        question = sitingCase.question();
        open = solver.makeBoolVarArray(sitingCase.centers().size());
        double caution = 2 * question.credibility().orElse(1) - 1;
        boolean byVertex =
                question.credibility().isEmpty() && sitingCase.settings().capacityRule() == CapacityRule.VERTEX;
        boolean crisp = sitingCase.sites().stream()
                .allMatch(site -> site.demand().low() == site.demand().high());
        List<ToDoubleFunction<Fuzzy>> vertices =
                crisp ? List.of(Fuzzy::low) : List.of(Fuzzy::low, Fuzzy::likely, Fuzzy::high);
        demandRows = byVertex ? vertices : List.of(demand -> (1 - caution) * demand.likely() + caution * demand.high());
        capacityRows = byVertex ? vertices : List.of(room -> (1 - caution) * room.likely() + caution * room.low());
        question.limits().forEach((measure, most) -> {
            if (measure.isSum()) {
                limits.put(measure, solver.makeConstraint(0, most));
            }
        });
    }

    /** Fills the solver with the least weighted sum of some measures. */
    static void write(MPSolver solver, SitingCase sitingCase, Map<Goal, Double> weights) {
        MixedIntegerModel model = new MixedIntegerModel(solver, sitingCase, weights);
        model.addCenters();
        boolean covering = isCovering(sitingCase);
        for (int site = 0; site < sitingCase.sites().size(); site++) {
            if (covering) {
                model.addCoverage(site, model.waysTo(site));
            } else {
                model.addDeliveries(site, model.waysTo(site));
            }
        }
    }

    /** Whether the model needs no variable for a link. */
    static boolean isCovering(SitingCase sitingCase) {
        Question question = sitingCase.question();
        List<Goal> named = Stream.concat(question.goals().stream(), question.limits().keySet().stream())
                .toList();
        return COVERING.containsAll(named)
                && !(named.contains(Goal.UNCOVERED) && named.contains(Goal.UNMET))
                && question.delivery() != DeliveryRule.NEAREST
                && sitingCase.centers().stream()
                        .allMatch(center -> center.capacity().isEmpty());
    }

    private void addCenters() {
        MPConstraint count = solver.makeConstraint(
                sitingCase.settings().minOpen(),
                Math.min(open.length, sitingCase.settings().maxOpen()));
        Fuzzy demand = sitingCase.sites().stream().map(Site::demand).reduce(Fuzzy.ZERO, Fuzzy::plus);
        int last = demandRows.size() - 1;
        double needed = demandRows.get(last).applyAsDouble(demand);
        MPConstraint cover = solver.makeConstraint(question.allowsShortage() ? 0 : needed, MPSolver.infinity());
        for (int index = 0; index < open.length; index++) {
            Center center = sitingCase.centers().get(index);
            open[index].setBounds(
                    center.status() == Center.Status.REQUIRED ? 1 : 0,
                    center.status() == Center.Status.EXCLUDED ? 0 : 1);
            count.setCoefficient(open[index], 1);
            cover.setCoefficient(
                    open[index],
                    center.capacity().map(capacityRows.get(last)::applyAsDouble).orElse(needed));
            double fixedCost = center.fixedCost().crisp(sitingCase.settings().gmirK());
            charge(
                    open[index],
                    measure -> measure.equals(Goal.ECONOMIC) || measure.equals(Goal.OPENING)
                            ? fixedCost
                            : measure.equals(Goal.CENTERS) ? 1 : center.measure(measure.id()));
            loads.add(new ArrayList<>());
            for (int row = 0; row <= last && center.capacity().isPresent(); row++) {
                MPConstraint load = solver.makeConstraint(-MPSolver.infinity(), 0);
                load.setCoefficient(
                        open[index],
                        -capacityRows.get(row).applyAsDouble(center.capacity().get()));
                loads.get(index).add(load);
            }
        }
    }

    private List<Way> waysTo(int site) {
        List<Way> ways = new ArrayList<>();
        for (int center : sitingCase.centersReaching(site)) {
            Delivery delivery = sitingCase.delivery(center, site).orElseThrow();
            if (Stream.of(Goal.FARTHEST, Goal.SLOWEST)
                    .allMatch(measure -> delivery.value(measure)
                            <= question.limits().getOrDefault(measure, Double.POSITIVE_INFINITY))) {
                ways.add(new Way(center, delivery));
            }
        }
        return ways;
    }

    private void addCoverage(int site, List<Way> ways) {
        MPConstraint covered = solver.makeConstraint(1, MPSolver.infinity());
        ways.stream()
                .filter(way -> way.delivery().isWithin())
                .forEach(way -> covered.setCoefficient(open[way.center()], 1));
        boolean countsCoverage = question.measures().contains(Goal.UNCOVERED);
        if (countsCoverage || question.allowsShortage()) {
            covered.setCoefficient(shortage(site, false), 1);
        }
        if (countsCoverage && ways.size() < open.length) {
            MPConstraint reached = solver.makeConstraint(1, MPSolver.infinity());
            ways.forEach(way -> reached.setCoefficient(open[way.center()], 1));
        }
    }

    private void addDeliveries(int site, List<Way> ways) {
        boolean whole = question.delivery() != DeliveryRule.SPLIT
                && (!limits.isEmpty() || loads.stream().anyMatch(rows -> !rows.isEmpty()));
        MPConstraint servedOnce = solver.makeConstraint(1, 1);
        if (question.allowsShortage()) {
            servedOnce.setCoefficient(shortage(site, whole), 1);
        }
        List<MPVariable> shares = new ArrayList<>();
        for (Way way : ways) {
            MPVariable share = solver.makeVar(0, 1, whole, "");
            shares.add(share);
            servedOnce.setCoefficient(share, 1);
            MPConstraint onlyIfOpen = solver.makeConstraint(-MPSolver.infinity(), 0);
            onlyIfOpen.setCoefficient(share, 1);
            onlyIfOpen.setCoefficient(open[way.center()], -1);
            for (int row = 0; row < loads.get(way.center()).size(); row++) {
                double demand = demandRows
                        .get(row)
                        .applyAsDouble(sitingCase.sites().get(site).demand());
                loads.get(way.center()).get(row).setCoefficient(share, demand);
            }
            charge(share, way.delivery()::value);
        }
        for (Way way : question.delivery() == DeliveryRule.NEAREST ? ways : List.<Way>of()) {
            MPConstraint noneFarther = solver.makeConstraint(0, 1);
            noneFarther.setCoefficient(open[way.center()], 1);
            for (int other = 0; other < ways.size(); other++) {
                if (ways.get(other).delivery().distance() > way.delivery().distance()) {
                    noneFarther.setCoefficient(shares.get(other), 1);
                }
            }
        }
    }

    private MPVariable shortage(int site, boolean whole) {
        Site place = sitingCase.sites().get(site);
        double quantity = place.demand().crisp(sitingCase.settings().gmirK());
        MPVariable missing = solver.makeVar(0, 1, whole, "");
        charge(
                missing,
                measure -> measure.equals(Goal.UNMET)
                        ? quantity * place.urgency()
                        : measure.equals(Goal.UNCOVERED) ? quantity : 0);
        return missing;
    }

    private void charge(MPVariable variable, ToDoubleFunction<Goal> term) {
        double cost = weights.entrySet().stream()
                .mapToDouble(weight -> weight.getValue() * term.applyAsDouble(weight.getKey()))
                .sum();
        solver.objective().setCoefficient(variable, cost);
        limits.forEach((measure, row) -> row.setCoefficient(variable, term.applyAsDouble(measure)));
    }
}

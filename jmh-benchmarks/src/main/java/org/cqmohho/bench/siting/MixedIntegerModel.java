package org.cqmohho.bench.siting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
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
    /** One for each center; none where the question holds no stock. */
    private final MPVariable[] stock;

    /** The variable of each worst case that counts. */
    private final Map<Goal, MPVariable> worsts = new HashMap<>();

    // The scenario being written, each center's capacity rows in it, and its row under each worst case.
    private int scenario;
    private final List<List<MPConstraint>> loads = new ArrayList<>();
    private final Map<Goal, MPConstraint> outcomes = new HashMap<>();

    private MixedIntegerModel(MPSolver solver, SitingCase sitingCase, Map<Goal, Double> weights) {
        this.solver = solver;
        this.sitingCase = sitingCase;
        this.weights = weights;
        question = sitingCase.question();
        open = solver.makeBoolVarArray(sitingCase.centers().size());
        double caution = 2 * question.credibility().orElse(1) - 1;
        boolean byVertex =
                question.credibility().isEmpty() && sitingCase.settings().capacityRule() == CapacityRule.VERTEX;
        boolean crisp = IntStream.range(0, sitingCase.scenarioCount())
                .allMatch(each -> IntStream.of(sitingCase.sitesIn(each))
                        .mapToObj(site -> sitingCase.demand(each, site))
                        .allMatch(demand -> demand.low() == demand.high()));
        stock = solver.makeNumVarArray(question.holdsStock() ? open.length : 0, 0, MPSolver.infinity());
        List<ToDoubleFunction<Fuzzy>> vertices =
                crisp ? List.of(Fuzzy::low) : List.of(Fuzzy::low, Fuzzy::likely, Fuzzy::high);
        demandRows = stock.length > 0
                ? List.of(this::crisp)
                : byVertex ? vertices : List.of(demand -> (1 - caution) * demand.likely() + caution * demand.high());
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
        model.addStockAndWorsts();
        for (model.scenario = 0; model.scenario < sitingCase.scenarioCount(); model.scenario++) {
            model.addScenario();
        }
    }

    private void addScenario() {
        addLoads();
        worsts.forEach((measure, worst) -> {
            outcomes.put(measure, solver.makeConstraint(-MPSolver.infinity(), 0));
            Objects.requireNonNull(outcomes.get(measure)).setCoefficient(worst, -1);
        });
        boolean covering = isCovering(sitingCase);
        for (int site : sitingCase.sitesIn(scenario)) {
            if (covering) {
                addCoverage(site, waysTo(site));
            } else {
                addDeliveries(site, waysTo(site));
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

        for (int index = 0; index < open.length; index++) {
            Center center = sitingCase.centers().get(index);
            open[index].setBounds(
                    center.status() == Center.Status.REQUIRED ? 1 : 0,
                    center.status() == Center.Status.EXCLUDED ? 0 : 1);
            count.setCoefficient(open[index], 1);
            charge(
                    open[index],
                    measure -> measure.ofOpening(center, sitingCase.settings().gmirK()));
        }
    }

    private void addStockAndWorsts() {
        for (int index = 0; index < stock.length; index++) {
            Center center = sitingCase.centers().get(index);
            double most = Math.min(
                    center.capacity().map(this::crisp).orElse(Double.POSITIVE_INFINITY),
                    question.limits().getOrDefault(Goal.STOCK, Double.POSITIVE_INFINITY));
            if (most < Double.POSITIVE_INFINITY) {
                MPConstraint onlyIfOpen = solver.makeConstraint(-MPSolver.infinity(), 0);
                onlyIfOpen.setCoefficient(stock[index], 1);
                onlyIfOpen.setCoefficient(open[index], -most);
            }
            charge(stock[index], measure -> measure.ofStock(center));
        }
        for (Goal measure : question.measures()) {
            if (measure.isWorst()) {
                MPVariable worst = solver.makeNumVar(0, MPSolver.infinity(), "");
                worsts.put(measure, worst);
                charge(worst, other -> other.equals(measure) ? 1 : 0);
            }
        }
    }

    private void addLoads() {
        Fuzzy demand = IntStream.of(sitingCase.sitesIn(scenario))
                .mapToObj(site -> sitingCase.demand(scenario, site))
                .reduce(Fuzzy.ZERO, Fuzzy::plus);
        int last = demandRows.size() - 1;
        double needed = demandRows.get(last).applyAsDouble(demand);
        boolean mustCover = !question.allowsShortage() && stock.length == 0;
        MPConstraint cover = solver.makeConstraint(mustCover ? needed : 0, MPSolver.infinity());
        loads.clear();
        for (int index = 0; index < open.length; index++) {
            Optional<Fuzzy> capacity = sitingCase.centers().get(index).capacity();
            double surviving = sitingCase.surviving(scenario, index);
            cover.setCoefficient(
                    open[index],
                    capacity.map(room -> surviving * capacityRows.get(last).applyAsDouble(room))
                            .orElse(needed));
            loads.add(new ArrayList<>());
            for (int row = 0; row <= last && (stock.length > 0 || capacity.isPresent()); row++) {
                MPConstraint load = solver.makeConstraint(-MPSolver.infinity(), 0);
                if (stock.length > 0) {
                    load.setCoefficient(stock[index], -surviving);
                } else {
                    load.setCoefficient(
                            open[index], -surviving * capacityRows.get(row).applyAsDouble(capacity.orElseThrow()));
                }
                loads.get(index).add(load);
            }
        }
    }

    private double crisp(Fuzzy number) {
        return number.crisp(sitingCase.settings().gmirK());
    }

    private List<Way> waysTo(int site) {
        List<Way> ways = new ArrayList<>();
        for (int center : sitingCase.centersReaching(site)) {
            Delivery delivery = sitingCase.delivery(scenario, center, site).orElse(null);
            if (delivery != null
                    && delivery.distance() <= sitingCase.settings().maxDistance()
                    && Stream.of(Goal.FARTHEST, Goal.SLOWEST)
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
                double demand = demandRows.get(row).applyAsDouble(sitingCase.demand(scenario, site));
                loads.get(way.center()).get(row).setCoefficient(share, demand);
            }
            chargeInScenario(share, way.delivery()::value);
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
        MPVariable missing = solver.makeVar(0, 1 - question.minShare(), whole, "");
        chargeInScenario(missing, measure -> sitingCase.ofUnserved(scenario, site, measure));
        return missing;
    }

    private void chargeInScenario(MPVariable variable, ToDoubleFunction<Goal> term) {
        charge(
                variable,
                measure -> measure.isWorst() ? 0 : sitingCase.probability(scenario) * term.applyAsDouble(measure));
        outcomes.forEach((measure, row) -> row.setCoefficient(variable, term.applyAsDouble(measure.base())));
    }

    private void charge(MPVariable variable, ToDoubleFunction<Goal> term) {
        double cost = weights.entrySet().stream()
                .mapToDouble(weight -> weight.getValue() * term.applyAsDouble(weight.getKey()))
                .sum();
        solver.objective().setCoefficient(variable, cost);
        limits.forEach((measure, row) -> row.setCoefficient(variable, term.applyAsDouble(measure)));
    }
}

package org.cqmohho.cli.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Names;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Finds the model's settings, from flags or a file, that have nothing to act on in a case. In doubt it is silent. */
final class IdleSettings {
    /** A case without links may have billions of pairs. Beyond this many, they are not tried one by one. */
    private static final long MOST_PAIRS = 2_000_000;

    private static final double ROUNDING = 1e-9;

    private static final List<Goal> PARTS_OF_DEMAND = List.of(Goal.UNCOVERED, Goal.UNBACKED, Goal.MISSED, Goal.MOVED);

    private final LoadedCase loaded;
    private final SitingCase sitingCase;
    private final ModelSettings model;
    private final Question question;
    /** The centers that may open. */
    private final List<Center> candidates;

    private final List<String> warnings = new ArrayList<>();

    private IdleSettings(LoadedCase loaded) {
        this.loaded = loaded;
        sitingCase = loaded.sitingCase();
        model = sitingCase.settings();
        question = sitingCase.question();
        candidates = sitingCase.centers().stream()
                .filter(center -> center.status() != Center.Status.EXCLUDED)
                .toList();
    }

    /** Returns a warning for each. */
    static List<String> of(LoadedCase loaded) {
        IdleSettings idle = new IdleSettings(loaded);
        loaded.given().keySet().forEach(idle::check);
        return idle.warnings;
    }

    private void check(Setting setting) {
        switch (setting) {
            case GOALS -> checkGoals();
            case LIMIT -> checkLimits();
            case DELIVERY -> checkDelivery();
            case CREDIBILITY, CAPACITY_RULE -> checkMargin(setting);
            case OPEN -> checkOpen();
            case MAX_DISTANCE -> checkMaxDistance();
            case SPEED -> checkSpeed();
            case TIME_PENALTY -> checkTimePenalty();
            case TRANSPORT_COST -> checkTransportCost();
            case GMIR_K -> checkGmirK();
            case FROM -> checkFrom();
            default -> {
                // Coverage is always reported, and the units are checked where the links are read.
            }
        }
    }

    private void checkGoals() {
        if (question.goals().contains(Goal.OPENING)
                && candidates.stream().allMatch(center -> center.fixedCost().high() == 0)) {
            warn(Setting.GOALS, " on 'opening'", "no center has a fixed cost");
        }
        if (question.goals().contains(Goal.CENTERS) && model.minOpen() == model.maxOpen()) {
            warn(Setting.GOALS, " on 'centers'", "'open' fixes their number. Give it a range");
        }
    }

    /** A limit on unmet or stock always acts, since it is what lets a site go short, or a center hold stock. */
    private void checkLimits() {
        for (Map.Entry<Goal, Double> limit : question.limits().entrySet()) {
            Goal sum = limit.getKey().base();
            if (!sum.equals(Goal.UNMET) && !sum.equals(Goal.STOCK) && !mayExceed(limit.getKey(), limit.getValue())) {
                warn(Setting.LIMIT, " on '" + Names.printable(limit.getKey().id()) + "'", "no plan can exceed it");
            }
        }
    }

    private boolean mayExceed(Goal measure, double most) {
        if (!measure.isSum()) {
            // The roads give no link that breaks such a limit.
            return hasRoads() || mayHave(delivery -> delivery.value(measure) > most);
        }
        if (measure.equals(Goal.CENTERS)) {
            return Math.min(candidates.size(), model.maxOpen()) > most;
        }
        if (!measure.isOwn() && PARTS_OF_DEMAND.contains(measure)) {
            return new Demand(sitingCase).total() > most;
        }
        double greatest = candidates.stream()
                .mapToDouble(center -> measure.ofOpening(center, model.gmirK()))
                .sum();
        if (GoalWords.isOfLayout(measure)) {
            return greatest > most;
        }
        if (hasTooManyPairs() || measure.isWorst() || question.holdsStock()) {
            return true;
        }
        for (int site = 0; site < sitingCase.sites().size() && greatest <= most; site++) {
            greatest += deliveriesTo(site)
                    .mapToDouble(delivery -> delivery.value(measure))
                    .max()
                    .orElse(0);
        }
        return greatest > most;
    }

    private void checkFrom() {
        if (question.names(Goal.MOVED)
                && loaded.inForce().filter(PlanFile::isLayout).isPresent()) {
            warn(
                    Setting.FROM,
                    " on 'moved'",
                    "it names no sites. Give the your-plan.csv that evaluate --out makes of it");
        }
    }

    private void checkDelivery() {
        if (question.delivery() == Question.paper().delivery() || question.allowsShortage() || question.holdsStock()) {
            return;
        }
        if (Math.min(candidates.size(), model.maxOpen()) == 1) {
            warn(Setting.DELIVERY, "only one center opens");
        } else if (question.delivery().allowsShares()
                && question.goals().size() == 1
                && question.limits().isEmpty()
                && !canFill()) {
            warn(Setting.DELIVERY, "no center can fill up, so no site gains by being split");
        }
    }

    private void checkMargin(Setting setting) {
        if (setting == Setting.CAPACITY_RULE && question.credibility().isPresent()) {
            // The reader has warned of the other rule.
            if (model.capacityRule() == CapacityRule.VERTEX) {
                warn(setting, "credibility replaces it");
            }
        } else if (question.holdsStock()) {
            warn(setting, "a center's stock bounds what it sends, in crisp demand");
        } else if (capacities().findAny().isEmpty()) {
            warn(setting, "no center has a capacity");
        } else if (Stream.concat(demands(), capacities()).allMatch(amount -> amount.low() == amount.high())) {
            warn(setting, "no demand or capacity has a range. Add columns such as demand_low and demand_high");
        } else if (!canFill()) {
            warn(setting, "every center has room for all the demand");
        }
    }

    private void checkOpen() {
        long required = candidates.stream()
                .filter(center -> center.status() == Center.Status.REQUIRED)
                .count();
        if (model.minOpen() <= Math.max(1, required) && model.maxOpen() >= candidates.size()) {
            warn(Setting.OPEN, "it allows every number of centers that can open");
        }
    }

    private void checkMaxDistance() {
        if (candidates.stream().allMatch(center -> center.maxDistance().isPresent())) {
            warn(Setting.MAX_DISTANCE, "every center has a max_distance of its own");
        } else if (!hasRoads() && !hasTooManyPairs() && !hasPairBeyondReach()) {
            warn(Setting.MAX_DISTANCE, "no site is that far from any center. It is in km");
        }
    }

    private boolean hasPairBeyondReach() {
        return IntStream.range(0, sitingCase.centers().size())
                .filter(center -> sitingCase.centers().get(center).maxDistance().isEmpty())
                .anyMatch(center -> IntStream.range(0, sitingCase.sites().size())
                        .anyMatch(site -> sitingCase
                                .delivery(center, site)
                                .filter(delivery -> delivery.distance() > model.maxDistance())
                                .isPresent()));
    }

    /** The speed gives a time from a distance, or a distance from a time. The roads say for themselves what it does. */
    private void checkSpeed() {
        if (!hasRoads()
                && sitingCase.hasLinks()
                && !mayHave(delivery -> follows(
                        delivery.distance(),
                        model.speed().likely(),
                        (delivery.hours().likely() - model.delay()) / model.timeFactor()))) {
            warn(Setting.SPEED, "every link has its own travel time. Change those times instead");
        }
    }

    private void checkTimePenalty() {
        if (sitingCase.hasLinks()
                && !mayHave(delivery -> follows(
                        delivery.penalty().likely(),
                        model.timePenalty(),
                        delivery.hours().likely()))) {
            warn(Setting.TIME_PENALTY, "every link has its own penalty");
        }
    }

    private void checkTransportCost() {
        if (sitingCase.hasLinks()
                && !mayHave(delivery -> follows(delivery.unitCost(), model.transportCost(), delivery.distance()))) {
            warn(Setting.TRANSPORT_COST, "every link has its own unit cost");
        }
    }

    private void checkGmirK() {
        if (demands().noneMatch(IdleSettings::isLopsided)
                && candidates.stream().map(Center::fixedCost).noneMatch(IdleSettings::isLopsided)
                && !mayHave(delivery -> isLopsided(delivery.hours()) || isLopsided(delivery.penalty()))) {
            warn(Setting.GMIR_K, "no demand, cost or time has a likely value off the middle of its range");
        }
    }

    /** Whether a link's figure is a rate times an amount, as it is where the link gave none of its own. */
    private static boolean follows(double figure, double rate, double amount) {
        return amount > 0 && Math.abs(figure - rate * amount) <= ROUNDING * figure;
    }

    private static boolean isLopsided(Fuzzy amount) {
        return Math.abs(amount.low() + amount.high() - 2 * amount.likely()) > ROUNDING * amount.high();
    }

    private boolean canFill() {
        double most = demands().mapToDouble(Fuzzy::high).sum();
        return capacities().anyMatch(capacity -> capacity.low() < most || hasScenarios());
    }

    private boolean mayHave(Predicate<Delivery> test) {
        return hasTooManyPairs()
                || IntStream.range(0, sitingCase.sites().size())
                        .anyMatch(site -> deliveriesTo(site).anyMatch(test));
    }

    private Stream<Delivery> deliveriesTo(int site) {
        return Arrays.stream(sitingCase.centersReaching(site))
                .mapToObj(center -> sitingCase.delivery(center, site).orElseThrow());
    }

    /** Each scenario may have links and demands of its own, so its pairs count as too many. */
    private boolean hasTooManyPairs() {
        return hasScenarios()
                || (!sitingCase.hasLinks()
                        && (long) sitingCase.centers().size()
                                        * sitingCase.sites().size()
                                > MOST_PAIRS);
    }

    private boolean hasScenarios() {
        return !sitingCase.scenarios().isEmpty();
    }

    private boolean hasRoads() {
        return loaded.roads().isPresent();
    }

    private Stream<Fuzzy> demands() {
        return IntStream.range(0, sitingCase.scenarioCount())
                .boxed()
                .flatMap(scenario -> Arrays.stream(sitingCase.sitesIn(scenario))
                        .mapToObj(site -> sitingCase.demand(scenario, site)));
    }

    private Stream<Fuzzy> capacities() {
        return candidates.stream().flatMap(center -> center.capacity().stream());
    }

    private void warn(Setting setting, String reason) {
        warn(setting, "", reason);
    }

    private void warn(Setting setting, String part, String reason) {
        String place = loaded.given().getOrDefault(setting, "");
        String name =
                place.startsWith("--") ? place : place + (place.contains(setting.key()) ? "" : ": " + setting.key());
        warnings.add(name + " has no effect" + part + ": " + reason + ".");
    }
}

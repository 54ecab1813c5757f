package org.cqmohho.internal.siting.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Chooses layouts as a plan was chosen, but from a part of the scenarios or from their mean, and scores them on the
 * rest. "As it was chosen" is: best on the measures that the scenarios decide, the shortage first, for no more than the
 * plan spends on the other goals. A limit on such a sum says nothing of a part of the scenarios, so it counts as a last
 * goal. No search starts from the plan, which has seen every scenario.
 */
public final class CrossValidation {
    private static final int MOST_FOLDS = 5;

    /** With so many scenarios half of them choose nearly as well as all, and two folds cost a quarter of five. */
    private static final int MANY_SCENARIOS = 150;

    /** A third goal in order seldom has a choice left. */
    private static final int MOST_GOALS = 2;

    /**
     * The layouts with their best deliveries. Scenario s lies in fold s modulo the number of folds.
     *
     * @param folds each of a case that has only that fold's scenarios
     */
    public record Result(
            Goal measure,
            BestDeliveries fitted,
            List<Assessment> folds,
            Optional<BestDeliveries> mean,
            boolean isThorough) {
        public Assessment foldOf(int scenario) {
            return folds.get(scenario % folds.size());
        }

        public int rankInFold(int scenario) {
            return scenario / folds.size();
        }
    }

    private final Inquiry inquiry;
    private final SitingCase sitingCase;
    private final Plan plan;
    private final Layout layout;
    private final List<Goal> ofScenarios;
    private final List<Goal> order;
    private final Question choosing;

    /** Under this every layout gets its deliveries. */
    private final Question scoring;

    public CrossValidation(Inquiry inquiry, SitingCase sitingCase, Plan plan) {
        this.inquiry = inquiry;
        this.sitingCase = sitingCase;
        this.plan = plan;
        layout = Plans.layoutOf(sitingCase, plan, plan.open());
        Question question = sitingCase.question();
        Links links = inquiry.links.of(sitingCase, Double.POSITIVE_INFINITY);
        ofScenarios = Stream.concat(
                        question.goals().stream(),
                        question.limits().keySet().stream().filter(Goal::isSum))
                .distinct()
                .filter(measure -> Goals.isCoverage(measure)
                        || !(Goals.isOfOpenSet(measure, links) || Goals.isBasedOn(measure, Goal.STOCK)))
                .toList();
        order = (ofScenarios.isEmpty() ? question.goals().subList(0, 1) : ofScenarios)
                .stream()
                        .sorted(Comparator.comparing(goal -> !Goals.isBasedOn(goal, Goal.UNMET)))
                        .limit(MOST_GOALS)
                        .toList();
        choosing = withinSpending(question, sitingCase.assess(plan));
        scoring = Questions.withoutLimits(question, Goal::isSum);
    }

    /** The economic cost is partly spent beforehand: on opening, and on stock. */
    private Question withinSpending(Question question, Assessment spent) {
        Question held = Questions.withoutLimits(question, limited -> limited.isSum() && ofScenarios.contains(limited));
        for (Goal goal :
                Stream.concat(question.goals().stream(), ofScenarios.stream()).toList()) {
            if (goal.equals(order.get(0)) && question.goals().contains(goal)) {
                continue;
            }
            if (Goals.isBasedOn(goal, Goal.ECONOMIC)) {
                held = Questions.atMost(held, Goal.OPENING, spent.value(Goal.OPENING));
                held = question.holdsStock() ? Questions.atMost(held, Goal.STOCK, layout.totalStock()) : held;
            } else if (!ofScenarios.contains(goal)) {
                held = Questions.atMost(held, goal, spent.value(goal));
            }
        }
        return held;
    }

    /** Empty with one scenario or no demand, once the inquiry is over, or if some part has no plan or cannot be searched. */
    public Optional<Result> run() {
        Scenario mean = meanScenario();
        if (sitingCase.scenarioCount() < 2 || mean == null) {
            return Optional.empty();
        }
        try {
            return validate(mean);
        } catch (IllegalArgumentException partIsRefused) {
            return Optional.empty();
        }
    }

    private Optional<Result> validate(Scenario mean) {
        int count = sitingCase.scenarioCount();
        int folds = count >= MANY_SCENARIOS ? 2 : Math.min(MOST_FOLDS, count);
        List<Assessment> unseen = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int left = fold;
            Layout chosen =
                    choose(scenarios(scenario -> scenario % folds != left)).orElse(null);
            if (chosen == null) {
                return Optional.empty();
            }
            SitingCase heldOut = sitingCase.withScenarios(scenarios(scenario -> scenario % folds == left));
            unseen.add(score(heldOut, chosen, List.of()).assessment());
        }
        Optional<BestDeliveries> forMean =
                choose(List.of(mean)).map(chosen -> score(sitingCase, withSameStock(chosen), List.of()));
        BestDeliveries fitted = score(sitingCase, layout, List.of(plan));
        Goal measure = ofScenarios.isEmpty() ? Goal.UNMET : ofScenarios.get(0);
        return inquiry.isOver()
                ? Optional.empty()
                : Optional.of(new Result(measure, fitted, List.copyOf(unseen), forMean, !inquiry.wasCutShort()));
    }

    private List<Scenario> scenarios(IntPredicate wanted) {
        return IntStream.range(0, sitingCase.scenarioCount())
                .filter(wanted)
                .mapToObj(sitingCase.scenarios()::get)
                .toList();
    }

    private Optional<Layout> choose(List<Scenario> known) {
        if (inquiry.isOver()) {
            return Optional.empty();
        }
        SitingCase part = sitingCase.withScenarios(known).withQuestion(choosing);
        return inquiry.inOrder(new Inquiry.Subject(part, false, Inquiry.Effort.REFIT), order, List.of())
                .map(answer -> Layout.of(answer.plan()));
    }

    private BestDeliveries score(SitingCase part, Layout chosen, List<Plan> starts) {
        return new LayoutDeliveries(inquiry, part.withQuestion(scoring), chosen).find(starts);
    }

    /** Null if nothing is ever needed. */
    private @Nullable Scenario meanScenario() {
        Fuzzy[] means = new Fuzzy[sitingCase.sites().size()];
        Arrays.fill(means, Fuzzy.ZERO);
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (int site : sitingCase.sitesIn(scenario)) {
                means[site] =
                        means[site].plus(sitingCase.demand(scenario, site).times(sitingCase.probability(scenario)));
            }
        }
        Scenario.Builder mean = Scenario.builder("mean");
        boolean any = false;
        for (int site = 0; site < means.length; site++) {
            if (means[site].high() > 0) {
                mean.demand(sitingCase.sites().get(site).id(), means[site]);
                any = true;
            }
        }
        return any ? mean.build() : null;
    }

    /** The mean needs far less stock than a great disaster does. A fair rival has as much as the plan, in the same shares. */
    private Layout withSameStock(Layout chosen) {
        int[] open = chosen.open();
        double[] stocks = Arrays.stream(open).mapToDouble(chosen::stock).toArray();
        double[] room = Arrays.stream(open).mapToDouble(this::crispCapacity).toArray();
        // Each pass places all that is left, or fills a center.
        for (int pass = 0; pass < open.length; pass++) {
            double growing = IntStream.range(0, open.length)
                    .mapToDouble(at -> stocks[at] < room[at] ? stocks[at] : 0)
                    .sum();
            double factor = growing > 0
                    ? 1 + (layout.totalStock() - Arrays.stream(stocks).sum()) / growing
                    : 1;
            Arrays.setAll(stocks, at -> Math.min(room[at], stocks[at] * Math.max(1, factor)));
        }
        return chosen.hasStock() ? chosen.withStocks(stocks) : chosen;
    }

    private double crispCapacity(int center) {
        return sitingCase
                .centers()
                .get(center)
                .capacity()
                .map(capacity -> capacity.crisp(sitingCase.settings().gmirK()))
                .orElse(Double.POSITIVE_INFINITY);
    }
}

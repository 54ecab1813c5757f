package org.cqmohho.internal.siting.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Mend;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.SitingCase;

/** Finds the feasible plan nearest to a given one: by what moves, then by the centers that open and close, then by the goals. */
public final class LeastChange {
    /** An own measure of the centers, which counts those that the given plan does not open. */
    private static final Goal NEWLY_OPENED = Goal.named("newly opened centers");

    private final Inquiry inquiry;
    private final SitingCase sitingCase;
    private final PlanInForce before;

    /** The case with the given plan in force. */
    private final SitingCase changing;

    public LeastChange(Inquiry inquiry, SitingCase sitingCase, PlanInForce before) {
        this.inquiry = inquiry;
        this.sitingCase = sitingCase;
        this.before = before;
        changing = sitingCase.withPlanInForce(before);
    }

    /** Starts also from these plans of the case, which know the shares that a plan in force does not. */
    public Optional<Mend> find(List<Plan> starts) {
        if (changing.meaningOf(Goal.MOVED).isOwn()) {
            return Optional.empty();
        }
        return inquiry.inOrder(subject(changing), List.of(Goal.MOVED), starts).flatMap(least -> {
            SitingCase held = changing.withQuestion(Questions.atMost(changing.question(), Goal.MOVED, least.value()));
            Plan plan = bestOnGoals(held, keepingOpen(held, openingFewest(held, least.plan())));
            return describe(plan, least.isProved());
        });
    }

    private static Inquiry.Subject subject(SitingCase asked) {
        return new Inquiry.Subject(asked, false, Inquiry.Effort.PLAN);
    }

    private boolean wasOpen(int center) {
        return before.open().contains(sitingCase.centers().get(center).id());
    }

    private Plan openingFewest(SitingCase held, Plan plan) {
        if (IntStream.of(plan.open()).allMatch(this::wasOpen)) {
            return plan;
        }
        List<Center> counted = held.centers().stream()
                .map(center ->
                        center.withMeasure(NEWLY_OPENED.id(), before.open().contains(center.id()) ? 0 : 1))
                .toList();
        return inquiry.inOrder(subject(held.withCenters(counted)), List.of(NEWLY_OPENED), List.of(plan))
                .map(Inquiry.Answer::plan)
                .orElse(plan);
    }

    /** The search closes a center that serves nobody. That is a change too, and is undone where the rules allow. */
    private Plan keepingOpen(SitingCase held, Plan found) {
        Plan plan = found;
        for (int center : centers(center -> wasOpen(center) && !found.isOpen(center))) {
            Plan wider = Plans.alsoOpening(plan, center);
            plan = held.assess(wider).isFeasible() ? wider : plan;
        }
        return plan;
    }

    private Plan bestOnGoals(SitingCase held, Plan plan) {
        BestDeliveries best = new LayoutDeliveries(inquiry, held, Layout.of(plan.open())).find(List.of(plan));
        return best.assessment().isFeasible() ? best.plan() : plan;
    }

    /** The case's own plan in force may be another, and a limit on what moves from that one may be broken. */
    private Optional<Mend> describe(Plan plan, boolean isProved) {
        Assessment assessment = sitingCase.assess(plan);
        if (!assessment.isFeasible()) {
            return Optional.empty();
        }
        return Optional.of(new Mend(
                plan,
                assessment,
                changing.assess(plan).value(Goal.MOVED),
                centers(center -> plan.isOpen(center) && !wasOpen(center)),
                centers(center -> !plan.isOpen(center) && wasOpen(center)),
                isProved));
    }

    private List<Integer> centers(IntPredicate wanted) {
        return IntStream.range(0, sitingCase.centers().size())
                .filter(wanted)
                .boxed()
                .toList();
    }
}

package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.NextCenter;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * Finds the closed center that helps a plan most where that is no sum of savings on single deliveries: with scenarios,
 * stock or a measure of coverage. It asks the search for one center beyond the plan's, which are all required.
 */
final class WiderLayout {
    private WiderLayout() {}

    static Optional<NextCenter> find(StressedPlan stressed, Goal measure) {
        SitingCase sitingCase = stressed.sitingCase;
        Plan plan = stressed.plan;
        List<Center> centers = IntStream.range(0, sitingCase.centers().size())
                .mapToObj(center -> plan.isOpen(center)
                        ? sitingCase.centers().get(center).withStatus(Center.Status.REQUIRED)
                        : sitingCase.centers().get(center))
                .toList();
        int open = plan.open().length;
        SitingCase wider = sitingCase
                .withCenters(centers)
                .withSettings(sitingCase.settings().withOpen(open, open + 1))
                .withQuestion(noWorse(sitingCase.question(), stressed.assessment()));
        Inquiry.Subject subject = new Inquiry.Subject(wider, false, Inquiry.Effort.PLAN);
        double before = stressed.assessment().value(measure);
        return stressed.newInquiry()
                .inOrder(subject, List.of(measure), List.of(plan))
                .filter(answer -> answer.value() < before * (1 - 1e3 * CapacityRows.TOLERANCE))
                .flatMap(answer -> Arrays.stream(answer.plan().open())
                        .filter(center -> !plan.isOpen(center))
                        .mapToObj(center -> new NextCenter(center, answer.plan(), sitingCase.assess(answer.plan())))
                        .findFirst());
    }

    /** The gain must not come from more stock, or from sending less. */
    private static Question noWorse(Question question, Assessment today) {
        Question asked = Questions.withoutLimits(question, Goal::isSum);
        for (Goal kept : List.of(Goal.UNMET, Goal.STOCK)) {
            asked = question.names(kept) ? asked.limit(kept, today.value(kept)) : asked;
        }
        return asked;
    }
}

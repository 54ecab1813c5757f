package org.cqmohho.cli.tasks;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.SitingCase;

/** Finds the plan that a solve's proposal is set beside. */
final class TodaysPlan {
    private TodaysPlan() {}

    /** There is one with a plan in force, and where centers are added to the required ones. */
    static boolean exists(LoadedCase loaded) {
        return loaded.inForce().isPresent()
                || (loaded.given().containsKey(Setting.ADD) && required(loaded.sitingCase()).length > 0);
    }

    static Optional<Today> of(LoadedCase loaded, SharedTime time) {
        SitingCase sitingCase = loaded.sitingCase();
        PlanFile file = loaded.inForce().orElse(null);
        if (file == null) {
            return exists(loaded)
                    ? Optional.of(Today.of(sitingCase, served(sitingCase, Layout.of(required(sitingCase)), time)))
                    : Optional.empty();
        }
        if (!file.isLayout() || file.plan().open().length == 0) {
            return Optional.of(new Today(file.plan(), sitingCase.assess(file.plan()), file.inForce(), file.gone()));
        }
        Plan plan = served(sitingCase, Layout.of(file.plan()), time);
        // The measure 'moved' counts only sites that the file names, and the list of moves must agree with it.
        PlanInForce inForce =
                sitingCase.question().names(Goal.MOVED) ? file.inForce() : PlanInForce.of(sitingCase, plan);
        return Optional.of(new Today(plan, sitingCase.assess(plan), inForce, file.gone()));
    }

    /** Returns the case, in which a layout in force has got its deliveries, so that ties go to those. */
    static SitingCase inForceIn(LoadedCase loaded, Optional<Today> today) {
        return loaded.inForce().filter(PlanFile::isLayout).isPresent()
                ? loaded.sitingCase().withPlanInForce(today.orElseThrow().inForce())
                : loaded.sitingCase();
    }

    private static Plan served(SitingCase sitingCase, Layout layout, SharedTime time) {
        return time.take(0).bestDeliveries(sitingCase, layout).plan();
    }

    private static int[] required(SitingCase sitingCase) {
        return IntStream.range(0, sitingCase.centers().size())
                .filter(center -> sitingCase.centers().get(center).status() == Center.Status.REQUIRED)
                .toArray();
    }
}

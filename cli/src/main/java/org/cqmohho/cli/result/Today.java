package org.cqmohho.cli.result;

import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Violation;

/**
 * The plan that a proposal is set beside, scored as it stands, feasible or not.
 *
 * @param plan what is left of it in this case
 * @param inForce all of it, with any places that are gone
 * @param gone the ids of its centers that the case no longer has
 */
public record Today(Plan plan, Assessment assessment, PlanInForce inForce, List<String> gone) {
    /** Takes a plan of this very case. */
    public static Today of(SitingCase sitingCase, Plan plan) {
        return new Today(plan, sitingCase.assess(plan), PlanInForce.of(sitingCase, plan), List.of());
    }

    /** Returns whether its figures count every center and site. Only then do they compare like with like. */
    public boolean isWhole() {
        return gone.isEmpty() && sitesLeftOut() == 0;
    }

    /** Says what its figures leave out, if anything. */
    public Optional<String> caveat() {
        if (isWhole()) {
            return Optional.empty();
        }
        String centers = gone.isEmpty()
                ? ""
                : Figures.count(gone.size(), "center") + (gone.size() == 1 ? " that is gone" : " that are gone");
        long leftOut = sitesLeftOut();
        String sites = leftOut == 0 ? "" : Figures.count(leftOut, "site") + " without a center, or a link to it";
        return Optional.of("Today's figures leave out " + centers
                + (centers.isEmpty() || sites.isEmpty() ? "" : ", and ") + sites + ".");
    }

    private long sitesLeftOut() {
        return assessment.violations().stream()
                .filter(broken -> broken.kind() == Violation.Kind.UNSERVED || broken.kind() == Violation.Kind.NO_LINK)
                .mapToInt(Violation::site)
                .distinct()
                .count();
    }
}

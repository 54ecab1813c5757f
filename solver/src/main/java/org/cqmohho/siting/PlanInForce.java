package org.cqmohho.siting;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.cqmohho.internal.siting.figures.Checks;

/**
 * The plan that holds today: which centers are open, and which serve each site. It goes by ids, so it need not be
 * feasible, and may name places that a case no longer has. See {@link SitingCase#withPlanInForce}.
 *
 * <p>Immutable and thread-safe. Queries allocate nothing.
 */
public final class PlanInForce {
    private final Set<String> open;
    private final Map<String, Set<String>> centersOfSite = new HashMap<>();

    private PlanInForce(Builder builder) {
        open = Collections.unmodifiableSet(new LinkedHashSet<>(builder.open));
        builder.centersOfSite.forEach((site, centers) -> centersOfSite.put(
                site,
                centers.size() == 1 ? Set.copyOf(centers) : Collections.unmodifiableSet(new LinkedHashSet<>(centers))));
    }

    /**
     * Returns a plan of a case as the one in force. A center serves a site if it does so in any scenario.
     *
     * @throws IllegalArgumentException if the plan is for a case of another size
     */
    public static PlanInForce of(SitingCase sitingCase, Plan plan) {
        Assessment.requireSameShape(sitingCase, plan);
        Builder builder = builder();
        for (int center : plan.open()) {
            builder.open(sitingCase.centers().get(center).id());
        }
        for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
            for (Plan.Share sent : plan.deliveries(scenario)) {
                builder.serves(
                        sitingCase.centers().get(sent.center()).id(),
                        sitingCase.sites().get(sent.site()).id());
            }
        }
        return builder.build();
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the ids of the open centers, in the order given. */
    public Set<String> open() {
        return open;
    }

    /** Returns the ids of the centers that serve a site, in the order given; empty if it has none. */
    public Set<String> centersOf(String siteId) {
        return centersOfSite.getOrDefault(siteId, Set.of());
    }

    /** Collects a plan in force. Saying a thing twice changes nothing. Not thread-safe. */
    public static final class Builder {
        private final Set<String> open = new LinkedHashSet<>();
        private final Map<String, Set<String>> centersOfSite = new HashMap<>();

        private Builder() {}

        /** Opens a center. */
        public Builder open(String centerId) {
            open.add(Checks.id(centerId));
            return this;
        }

        /** Lets a center, which is thereby open, serve all or part of a site. */
        public Builder serves(String centerId, String siteId) {
            open(centerId);
            centersOfSite
                    .computeIfAbsent(Checks.id(siteId), site -> new LinkedHashSet<>())
                    .add(centerId);
            return this;
        }

        /** Returns the plan. */
        public PlanInForce build() {
            return new PlanInForce(this);
        }
    }
}

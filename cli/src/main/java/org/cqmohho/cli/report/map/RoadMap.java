package org.cqmohho.cli.report.map;

import java.util.List;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.roads.routing.CriticalRoads;
import org.cqmohho.cases.internal.roads.routing.Routes;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** The part of a map that only a case with roads has: the plans' routes, and the critical sections of one. */
final class RoadMap {
    private final Roads roads;
    private final SitingCase sitingCase;
    private final List<Plan> plans;
    private final CriticalRoads critical;
    private @Nullable Routes allRoutes;

    RoadMap(Roads roads, SitingCase sitingCase, List<Plan> plans, int chosen) {
        this.roads = roads;
        this.sitingCase = sitingCase;
        this.plans = plans;
        critical = new CriticalRoads(roads.router(), sitingCase, plans.get(chosen));
    }

    List<Coordinates> route(int center, int site) {
        return allRoutes().route(0, center, site);
    }

    Roads roads() {
        return roads;
    }

    SitingCase sitingCase() {
        return sitingCase;
    }

    CriticalRoads critical() {
        return critical;
    }

    /** Returns the routes to some sites in all plans. */
    Routes routesTo(ShownSites sites) {
        return sites.areAll() ? allRoutes() : roads.trace(plans, sites::contains);
    }

    /** Traced on first use, since abridged files need only a few. */
    private Routes allRoutes() {
        if (allRoutes == null) {
            allRoutes = roads.trace(plans, site -> true);
        }
        return allRoutes;
    }
}

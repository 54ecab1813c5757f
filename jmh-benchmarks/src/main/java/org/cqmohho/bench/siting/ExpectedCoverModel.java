package org.cqmohho.bench.siting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/**
 * The question of a {@link CaseGenerator#fleet} as the program of Daskin (1983), made as small as it can be. A place is
 * one integer and not a choice of options, sites with the same places in reach are one row, the levels of cover are
 * continuous, and no link has a variable.
 */
final class ExpectedCoverModel {
    /** The level at which less than this is still missed takes off all the rest. That only lowers the program's values. */
    private static final double NEGLIGIBLE = 1e-3;

    private ExpectedCoverModel() {}

    static void write(MPSolver solver, SitingCase fleet) {
        MPConstraint budget = solver.makeConstraint(0, fleet.question().limits().getOrDefault(Goal.VEHICLES, 0.0));
        Map<String, MPVariable> vehiclesAt = new LinkedHashMap<>();
        for (Center option : fleet.centers()) {
            MPVariable vehicles = vehiclesAt.computeIfAbsent(place(option), name -> solver.makeIntVar(0, 0, name));
            vehicles.setUb(Math.max(vehicles.ub(), option.vehicles()));
            budget.setCoefficient(vehicles, 1);
        }
        double busy = fleet.question().busy().orElseThrow();
        demandByPlacesInReach(fleet).forEach((places, demand) -> {
            MPConstraint inReach = solver.makeConstraint(-MPSolver.infinity(), 0);
            places.forEach(place -> inReach.setCoefficient(vehiclesAt.get(place), -1));
            solver.objective().setOffset(solver.objective().offset() + demand);
            for (double missed = 1; missed >= NEGLIGIBLE; missed *= busy) {
                MPVariable level = solver.makeNumVar(0, 1, "");
                inReach.setCoefficient(level, 1);
                double left = missed * busy < NEGLIGIBLE ? 0 : missed * busy;
                solver.objective().setCoefficient(level, -demand * (missed - left));
            }
        });
    }

    private static Map<List<String>, Double> demandByPlacesInReach(SitingCase fleet) {
        Map<List<String>, Double> demands = new LinkedHashMap<>();
        for (int index = 0; index < fleet.sites().size(); index++) {
            int site = index;
            List<String> places = Arrays.stream(fleet.centersReaching(site))
                    .filter(center -> fleet.delivery(center, site).orElseThrow().isWithin())
                    .mapToObj(center -> place(fleet.centers().get(center)))
                    .distinct()
                    .toList();
            demands.merge(
                    places,
                    fleet.sites().get(site).demand().crisp(fleet.settings().gmirK()),
                    Double::sum);
        }
        return demands;
    }

    private static String place(Center option) {
        return option.group().orElse(option.id());
    }
}

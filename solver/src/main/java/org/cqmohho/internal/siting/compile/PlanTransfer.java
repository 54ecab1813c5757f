package org.cqmohho.internal.siting.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.SitingCase;

/** Carries a plan over to a solution of a case by ids, dropping what that case lacks or excludes. */
final class PlanTransfer {
    /** The part of a site's or a demand's need that comes from a center, by its number in this case. */
    private record Received(int center, double share) {}

    private final Needs needs;
    private final SitingCase to;
    private final FlatModel model;

    PlanTransfer(Needs needs, FlatModel model) {
        this.needs = needs;
        this.model = model;
        to = needs.sitingCase();
    }

    /** A plan with one set of deliveries stands for every scenario. */
    Solution carry(Plan plan, SitingCase from) {
        int[] centerNow =
                from.centers().stream().mapToInt(center -> usable(center.id())).toArray();
        List<String> open = IntStream.of(plan.open())
                .mapToObj(center -> from.centers().get(center).id())
                .toList();
        return carry(open, scenario -> {
            int before = from.scenarioCount() == 1
                    ? 0
                    : to.scenarios().isEmpty()
                            ? -1
                            : from.scenarioIndex(to.scenarios().get(scenario).id());
            Map<String, List<Received>> bySite = new HashMap<>();
            for (Plan.Share sent : before < 0 ? List.<Plan.Share>of() : plan.deliveries(before)) {
                bySite.computeIfAbsent(from.sites().get(sent.site()).id(), site -> new ArrayList<>(1))
                        .add(new Received(centerNow[sent.center()], sent.share()));
            }
            return site -> bySite.getOrDefault(site, List.of());
        });
    }

    /** It does not say how a site's centers share it, so they do so evenly. */
    Solution carry(PlanInForce plan) {
        return carry(plan.open(), scenario -> site -> {
            Set<String> centers = plan.centersOf(site);
            return centers.stream()
                    .map(center -> new Received(usable(center), 1.0 / centers.size()))
                    .toList();
        });
    }

    /** A center's number, or -1 if it is gone or excluded. */
    private int usable(String id) {
        int center = to.centerIndex(id);
        return center >= 0 && to.centers().get(center).status() != Center.Status.EXCLUDED ? center : -1;
    }

    private Solution carry(Collection<String> open, IntFunction<Function<String, List<Received>>> deliveries) {
        Solution solution = new Solution(model);
        solution.open().reset();
        for (String center : open) {
            if (usable(center) >= 0) {
                solution.open().set(usable(center), true);
            }
        }
        for (int scenario = 0; scenario < to.scenarioCount(); scenario++) {
            Function<String, List<Received>> bySite = deliveries.apply(scenario);
            int end = model.scenarios().firstDemand(scenario + 1);
            for (int demand = model.scenarios().firstDemand(scenario); demand < end; demand++) {
                int source = model.sourceDemand(demand);
                serve(
                        solution,
                        demand,
                        partOf(
                                source,
                                bySite.apply(to.sites().get(needs.site(source)).id())));
            }
        }
        return solution;
    }

    /** Where a site is two demands, what it gets goes first to the one that may not go short. */
    private List<Received> partOf(int source, List<Received> ofSite) {
        if (needs.demandsPerSite() == 1) {
            return ofSite;
        }
        double all = ofSite.stream().mapToDouble(Received::share).sum();
        double firm = to.question().minShare();
        double filled = needs.mayGoShort(source) ? (all - firm) / (1 - firm) : 1;
        return filled <= CapacityRows.TOLERANCE
                ? List.of()
                : ofSite.stream()
                        .map(part -> new Received(part.center(), filled * part.share() / all))
                        .toList();
    }

    /** The demand's own block is the one that sends most, or the shortage for what it goes without. */
    private void serve(Solution solution, int demand, List<Received> deliveries) {
        int own = Solution.UNSERVED;
        double most = 0;
        double missing = 1;
        for (Received delivery : deliveries) {
            int block = block(solution, demand, delivery.center());
            missing -= block >= 0 ? delivery.share() : 0;
            if (block >= 0 && delivery.share() > most) {
                most = delivery.share();
                own = block;
            }
        }
        if (model.shortageSlot(demand) >= 0
                && missing > CapacityRows.TOLERANCE
                && (model.maxSideShares() > 0 || own < 0)) {
            own = model.shortageSlot(demand) / SitingTiles.WIDTH;
        }
        solution.assign(demand, own);
        for (Received delivery : deliveries) {
            int block = block(solution, demand, delivery.center());
            if (block >= 0 && block != own) {
                solution.addSideShare(SitingTiles.slot(block, demand), delivery.share());
            }
        }
    }

    private int block(Solution solution, int demand, int center) {
        if (center < 0 || !solution.open().has(center)) {
            return -1;
        }
        int block = model.blocks()
                .find(model.firstSupply(center) + model.scenarios().of(demand), demand);
        return block >= 0 && model.costs().exists(SitingTiles.slot(block, demand)) ? block : -1;
    }
}

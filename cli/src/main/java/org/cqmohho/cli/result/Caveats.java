package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** What a plan rests on that its figures hide: a capacity left empty, or centers that only a range fills. */
public final class Caveats {
    private static final int MOST_NAMED = 3;
    private static final String MEND = " To plan for likely values, give --credibility 0.5.";
    /** A center counts as filled from this share of its capacity, since whole sites seldom fill it to the brim. */
    private static final double FILLED = 0.75;
    /** Goods stay unsent to a degree worth a word where likely values take up less than this share of what is taken. */
    private static final double UNDERUSED = 0.75;

    private final SitingCase sitingCase;
    private final Function<Center, String> name;
    private final boolean hasCapacities;
    private final boolean hasGaps;

    public Caveats(SitingCase sitingCase, Function<Center, String> name) {
        this.sitingCase = sitingCase;
        this.name = name;
        hasCapacities = sitingCase.centers().stream()
                .anyMatch(center -> center.capacity().isPresent());
        hasGaps = sitingCase.centers().stream()
                .anyMatch(center -> center.capacity().isEmpty());
    }

    /** Returns a sentence or two for each. */
    public List<String> of(Plan plan) {
        List<String> caveats = new ArrayList<>();
        if (hasCapacities && (hasGaps || sitingCase.question().allowsShortage())) {
            if (hasGaps) {
                emptyCapacities(OpenCenter.allOf(sitingCase, plan)).ifPresent(caveats::add);
            }
            // Stock is crisp, and over scenarios a center's mean load says nothing of what fills it.
            if (sitingCase.question().allowsShortage()
                    && !ResultFormat.of(sitingCase).hasScenarios()) {
                List<Depot> depots = Depot.allOf(sitingCase, plan);
                List<Fuzzy> missing = missing(plan);
                unsentGoods(missing, depots).or(() -> sitesKeptOut(missing)).ifPresent(caveats::add);
            }
        }
        return caveats;
    }

    private Optional<String> emptyCapacities(List<OpenCenter> depots) {
        List<OpenCenter> unlimited = depots.stream()
                .filter(depot ->
                        depot.center().capacity().isEmpty() && depot.load().high() > 0)
                .sorted(Comparator.comparingDouble(depot -> -depot.load().likely()))
                .toList();
        if (unlimited.isEmpty()) {
            return Optional.empty();
        }
        String names = unlimited.stream()
                        .limit(MOST_NAMED)
                        .map(depot -> name.apply(depot.center()))
                        .collect(Collectors.joining(", "))
                + (unlimited.size() > MOST_NAMED ? " and " + (unlimited.size() - MOST_NAMED) + " more" : "");
        return Optional.of("This plan leans on " + names + ", whose capacity is empty and so counts as unlimited. "
                + (unlimited.size() == 1 ? "It sends " : "They send ")
                + Figures.brief(likelyLoad(unlimited))
                + " of the plan's " + Figures.brief(likelyLoad(depots)) + ", and the largest capacity given is "
                + Figures.brief(largestCapacity()) + ".");
    }

    /** What each site that goes short does not get. */
    private List<Fuzzy> missing(Plan plan) {
        return Supply.allOf(plan).stream()
                .filter(supply -> supply.missing() > 0)
                .map(supply -> sitingCase.sites().get(supply.site()).demand().times(supply.missing()))
                .toList();
    }

    private Optional<String> unsentGoods(List<Fuzzy> missing, List<Depot> depots) {
        List<Depot> limited = depots.stream()
                .filter(depot -> depot.center().capacity().isPresent())
                .toList();
        Fuzzy room = limited.stream().map(Caveats::capacity).reduce(Fuzzy.ZERO, Fuzzy::plus);
        Fuzzy load = load(limited);
        double taken = limited.stream()
                .mapToDouble(depot -> depot.fullness() * capacity(depot).likely())
                .sum();
        if (missing.isEmpty() || taken < FILLED * room.likely() || load.likely() >= UNDERUSED * taken) {
            return Optional.empty();
        }
        return Optional.of(cause(load, room) + " the centers, while sites go short: at likely values they send "
                + Figures.brief(load.likely()) + " of the " + Figures.brief(room.likely()) + " that they hold, and "
                + Figures.percent(1 - load.likely() / room.likely()) + " stays unsent." + MEND);
    }

    /** Whole sites that fit no center leave the centers empty, rather than full. */
    private Optional<String> sitesKeptOut(List<Fuzzy> missing) {
        if (hasGaps || sitingCase.question().delivery().allowsShares()) {
            return Optional.empty();
        }
        double largest = largestCapacity();
        long count = missing.stream()
                .filter(demand -> demand.likely() <= largest)
                .filter(demand -> IntStream.range(0, sitingCase.centers().size())
                        .allMatch(center -> sitingCase.overflow(center, demand) > 0))
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of("Nothing goes to " + Figures.count(count, "site")
                        + " whose likely demand would fit a center, because the ends of the ranges fit none." + MEND);
    }

    private double largestCapacity() {
        return sitingCase.centers().stream()
                .flatMap(center -> center.capacity().stream())
                .mapToDouble(Fuzzy::likely)
                .max()
                .orElseThrow();
    }

    private String cause(Fuzzy load, Fuzzy room) {
        if (sitingCase.question().credibility().isPresent()
                || sitingCase.settings().capacityRule() == CapacityRule.WORST_CASE) {
            return "The safety margin alone fills";
        }
        return load.low() * room.high() > load.high() * room.low()
                ? "Low capacity alone limits"
                : "High demand alone fills";
    }

    private static double likelyLoad(List<OpenCenter> centers) {
        return centers.stream().mapToDouble(center -> center.load().likely()).sum();
    }

    private static Fuzzy load(List<Depot> depots) {
        return depots.stream().map(Depot::load).reduce(Fuzzy.ZERO, Fuzzy::plus);
    }

    private static Fuzzy capacity(Depot depot) {
        return depot.center().capacity().orElseThrow();
    }
}

package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** How a proposal differs from today's plan: what opens and closes, who moves, and what becomes of each measure. */
public final class Changes {
    /** Stocks this near, as a share of the larger, differ by rounding alone. */
    private static final double ROUNDING = 1e-6;

    /** Another option of one group. */
    public record Resize(Center from, Center to) {}

    /** A center's stock. One that is closed holds none. */
    public record Restock(Center center, double today, double proposed) {}

    /**
     * A site that gets some of its demand from another center than today, or no longer gets it.
     *
     * @param from the ids of today's centers, which may be gone
     * @param to the proposal's centers; none if it gets nothing
     * @param quantity what it adds to {@link Goal#MOVED}
     * @param hoursToday the mean time of its deliveries; NaN where it has none, or they have no link
     */
    public record Move(
            int site, List<String> from, List<Integer> to, double quantity, double hoursToday, double hoursProposed) {
        /** Returns whether the site only gets another option at its place. The measure counts that, but nobody moves. */
        public boolean staysInPlace(SitingCase sitingCase) {
            List<Center> before = from.stream()
                    .map(sitingCase::centerIndex)
                    .filter(center -> center >= 0)
                    .map(sitingCase.centers()::get)
                    .toList();
            List<Center> after = to.stream().map(sitingCase.centers()::get).toList();
            return !before.containsAll(after)
                    && after.stream().allMatch(center -> before.stream().anyMatch(old -> isSamePlace(old, center)));
        }
    }

    public record Figure(Goal measure, double today, double proposed) {}

    private final SitingCase sitingCase;
    private final Today today;
    private final Plan proposal;
    private final List<Center> opened;
    private final List<Center> closed;
    private final List<Resize> resized = new ArrayList<>();
    private final List<Move> moves;
    private final List<Figure> measures = new ArrayList<>();

    private Changes(SitingCase sitingCase, Today today, Plan proposal, Assessment assessment) {
        this.sitingCase = sitingCase;
        this.today = today;
        this.proposal = proposal;
        opened = onlyIn(proposal, today.plan());
        closed = onlyIn(today.plan(), proposal);
        pairOptions();
        moves = findMoves();
        List<Goal> named = new ArrayList<>(sitingCase.question().measures());
        if (!named.contains(Goal.CENTERS)) {
            named.add(Goal.CENTERS);
        }
        for (Goal measure : named) {
            measures.add(new Figure(measure, valueToday(measure), assessment.value(measure)));
        }
    }

    public static Changes of(SitingCase sitingCase, Today today, Plan proposal) {
        return of(sitingCase, today, proposal, sitingCase.assess(proposal));
    }

    /** For one who has the proposal's assessment already. */
    public static Changes of(SitingCase sitingCase, Today today, Plan proposal, Assessment assessment) {
        return new Changes(sitingCase, today, proposal, assessment);
    }

    public Today today() {
        return today;
    }

    public Plan proposal() {
        return proposal;
    }

    /** Returns the centers that open, but for those that replace another of their group. */
    public List<Center> opened() {
        return opened;
    }

    /** Returns the centers that close, but for those that another of their group replaces, and those that are gone. */
    public List<Center> closed() {
        return closed;
    }

    /** Returns the ids of today's centers that the case no longer has. */
    public List<String> gone() {
        return today.gone();
    }

    public List<Resize> resized() {
        return resized;
    }

    /** Returns the centers whose stock changes, the greatest change first. Empty unless both plans hold stock. */
    public List<Restock> restocked() {
        List<Restock> restocked = new ArrayList<>();
        if (today.plan().hasStock() && proposal.hasStock()) {
            for (int center = 0; center < sitingCase.centers().size(); center++) {
                double before = today.plan().stock(center);
                double after = proposal.stock(center);
                if (Math.abs(after - before) > ROUNDING * Math.max(before, after)) {
                    restocked.add(new Restock(sitingCase.centers().get(center), before, after));
                }
            }
            restocked.sort(Comparator.comparingDouble(change -> -Math.abs(change.proposed - change.today)));
        }
        return restocked;
    }

    /** Returns the sites that move, the largest quantity first. */
    public List<Move> moves() {
        return moves;
    }

    public double movedQuantity() {
        double moved = 0;
        for (Move move : moves) {
            moved += move.quantity;
        }
        return moved;
    }

    /** Returns the question's measures, and the number of centers. */
    public List<Figure> measures() {
        return measures;
    }

    private double valueToday(Goal measure) {
        Goal sum = measure.base();
        if (!sum.isOwn() && sum.equals(Goal.MOVED)) {
            return 0;
        }
        return today.assessment().value(measure) + (sum.equals(Goal.CENTERS) ? gone().size() : 0);
    }

    private List<Center> onlyIn(Plan plan, Plan other) {
        List<Center> centers = new ArrayList<>();
        for (int center : plan.open()) {
            if (!other.isOpen(center)) {
                centers.add(sitingCase.centers().get(center));
            }
        }
        return centers;
    }

    private void pairOptions() {
        for (Center to : List.copyOf(opened)) {
            for (Center from : closed) {
                if (isSamePlace(from, to)) {
                    resized.add(new Resize(from, to));
                    opened.remove(to);
                    closed.remove(from);
                    break;
                }
            }
        }
    }

    private static boolean isSamePlace(Center one, Center other) {
        return one.id().equals(other.id())
                || (one.group().isPresent() && one.group().equals(other.group()));
    }

    private List<Move> findMoves() {
        int gmirK = sitingCase.settings().gmirK();
        double[] moved = new double[sitingCase.sites().size()];
        List<Set<Integer>> servers = new ArrayList<>();
        for (int site = 0; site < moved.length; site++) {
            servers.add(new TreeSet<>());
        }
        boolean[] moving = new boolean[moved.length];
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Supply supply : Supply.allOf(sitingCase, proposal, scenario)) {
                int site = supply.site();
                Set<String> before = centersToday(site);
                double share = supply.missing();
                for (Plan.Share sent : supply.deliveries()) {
                    servers.get(site).add(sent.center());
                    boolean stays = before.contains(
                            sitingCase.centers().get(sent.center()).id());
                    share += stays ? 0 : sent.share();
                }
                if (share > 0 && !before.isEmpty()) {
                    moving[site] = true;
                    moved[site] += sitingCase.probability(scenario)
                            * share
                            * sitingCase.demand(scenario, site).crisp(gmirK);
                }
            }
        }
        double[] hoursToday = meanHours(today.plan());
        double[] hoursProposed = meanHours(proposal);
        List<Move> found = new ArrayList<>();
        for (int site = 0; site < moved.length; site++) {
            if (moving[site]) {
                found.add(new Move(
                        site,
                        List.copyOf(centersToday(site)),
                        List.copyOf(servers.get(site)),
                        moved[site],
                        hoursToday[site],
                        hoursProposed[site]));
            }
        }
        found.sort(Comparator.comparingDouble(move -> -move.quantity));
        return found;
    }

    private Set<String> centersToday(int site) {
        return today.inForce().centersOf(sitingCase.sites().get(site).id());
    }

    /** Returns the mean time of what each site gets, or NaN. */
    private double[] meanHours(Plan plan) {
        double[] weights = new double[sitingCase.sites().size()];
        double[] hours = new double[weights.length];
        for (Flow flow : Flow.allOf(sitingCase, plan)) {
            weights[flow.site()] += flow.share();
            hours[flow.site()] += flow.share() * flow.hours();
        }
        Arrays.setAll(hours, site -> hours[site] / weights[site]);
        return hours;
    }
}

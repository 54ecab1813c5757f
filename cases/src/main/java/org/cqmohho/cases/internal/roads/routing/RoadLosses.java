package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.SPTEntry;
import com.graphhopper.routing.ev.RoadEnvironment;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Works out what the loss of one piece of road would do to a plan whose deliveries keep their centers. */
final class RoadLosses {
    /** Goods can be carried this far, so a place's own driveway is not what a plan hangs on. */
    private static final double DOORSTEP_METRES = 250;

    private static final int MOST_DETOUR_NODES = 500;

    /**
     * One delivery in one scenario.
     *
     * @param quantity the likely one, as tables show it, times the scenario's probability
     * @param weight what each second adds to the urgency cost, up to a factor
     */
    record Trip(int scenario, int center, int site, double quantity, double weight) {}

    final List<Trip> trips = new ArrayList<>();
    private final Router router;
    private final CaseGraph graph;
    private final double[] drivenSeconds;
    private final double fixedSeconds;
    private final Int2ObjectMap<UsedPiece> used = new Int2ObjectLinkedOpenHashMap<>();
    private final IntSet awayFromDoorsteps = new IntOpenHashSet();
    private long visitedNodes;

    RoadLosses(Router router, SitingCase sitingCase, Plan plan) {
        this.router = router;
        graph = router.graph;
        ModelSettings settings = sitingCase.settings();
        for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
            for (Plan.Share delivery : plan.deliveries(scenario)) {
                Fuzzy demand = sitingCase.demand(scenario, delivery.site());
                double share = sitingCase.probability(scenario) * delivery.share();
                double weight = share
                        * demand.crisp(settings.gmirK())
                        * sitingCase.sites().get(delivery.site()).urgency();
                trips.add(new Trip(scenario, delivery.center(), delivery.site(), share * demand.likely(), weight));
            }
        }
        fixedSeconds = 3600 * settings.delay() / crispHoursPerHour(settings);
        SPTEntry[] ends = route(IntArrayList.toList(IntStream.range(0, trips.size())), TravelTimes.NO_PIECE);
        drivenSeconds = new double[trips.size()];
        for (int trip = 0; trip < ends.length; trip++) {
            follow(trip, Objects.requireNonNull(ends[trip]));
        }
        visitedNodes = 0;
    }

    /** Returns the pieces on the routes, but for plain roads at a doorstep. */
    List<UsedPiece> candidates() {
        return used.values().stream()
                .filter(piece -> awayFromDoorsteps.contains(piece.piece) || isStructure(piece))
                .toList();
    }

    boolean isStructure(UsedPiece piece) {
        RoadEnvironment kind = graph.network.environment(graph.piece(piece.piece));
        return kind != RoadEnvironment.ROAD && kind != RoadEnvironment.OTHER;
    }

    /** Returns the sum of the trips' seconds, each times its weight. */
    double weightedSeconds() {
        double sum = 0;
        for (int index = 0; index < trips.size(); index++) {
            Trip trip = trips.get(index);
            sum += trip.weight() * (fixedSeconds + router.withWalks(trip.center(), trip.site(), drivenSeconds[index]));
        }
        return sum;
    }

    /** Returns the work that {@link #settle} has done. */
    long visitedNodes() {
        return visitedNodes;
    }

    /**
     * Looks around a piece, which is cheap. A way around it bounds the delay. Where all that can reach its head without
     * it is a pocket that holds its sites and none of their centers, they are surely cut off. Thread-safe.
     */
    UsedPiece bound(UsedPiece piece) {
        if (piece.usedBothWays) {
            return piece;
        }
        TargetTree around = inwardTree(piece, IntSet.of(piece.tail));
        SPTEntry detour = around.grow(piece.head).get(piece.tail);
        if (detour != null) {
            double direct =
                    router.times.calcEdgeWeight(graph.pieces.getEdgeIteratorState(piece.piece, piece.head), false);
            piece.delay = piece.weight * Math.max(0, slowestPassage(detour, piece) - direct);
        } else if (!around.gaveUp() && isDeadEnd(piece)) {
            double[] added = new double[piece.trips.size()];
            Arrays.fill(added, Double.POSITIVE_INFINITY);
            record(piece, added);
        }
        return piece;
    }

    /** Finds the harm exactly, by routing the piece's trips without it. */
    void settle(UsedPiece piece) {
        SPTEntry[] ends = route(piece.trips, piece.piece);
        double[] added = new double[ends.length];
        Arrays.setAll(
                added,
                trip -> ends[trip] == null
                        ? Double.POSITIVE_INFINITY
                        : Math.max(0, ends[trip].weight - drivenSeconds[piece.trips.getInt(trip)]));
        record(piece, added);
    }

    /**
     * Of a trip that a piece's loss cuts, tells whether it is the center that is stranded rather than the site: another
     * center still reaches the site, or the center's side of the network is the smaller. The work is that of the smaller side.
     */
    boolean strandsCenter(UsedPiece lost, Trip trip) {
        int site = graph.sites().get(trip.site()).node();
        IntSet centers = new IntOpenHashSet();
        trips.stream()
                .filter(other -> other.scenario() == trip.scenario())
                .forEach(other -> centers.add(router.root(other.center())));
        TravelTimes times = router.timesIn(trip.scenario()).without(lost.piece);
        for (int most = MOST_DETOUR_NODES; ; most *= 4) {
            TargetTree siteSide = new TargetTree(graph, times.reversed(), centers);
            TargetTree centerSide = new TargetTree(graph, times, IntSet.of(site));
            siteSide.setMaxVisitedNodes(most);
            centerSide.setMaxVisitedNodes(most);
            if (!siteSide.grow(site).isEmpty()) {
                return true;
            }
            centerSide.grow(router.root(trip.center()));
            if (!siteSide.gaveUp() || !centerSide.gaveUp()) {
                return centerSide.getVisitedNodes() < siteSide.getVisitedNodes();
            }
        }
    }

    private void record(UsedPiece piece, double[] addedSeconds) {
        piece.exact = true;
        piece.addedSeconds = addedSeconds;
        piece.delay = 0;
        for (int trip = 0; trip < addedSeconds.length; trip++) {
            double weight = trips.get(piece.trips.getInt(trip)).weight();
            if (Double.isInfinite(addedSeconds[trip])) {
                piece.cutOff += weight;
            } else {
                piece.delay += weight * addedSeconds[trip];
            }
        }
    }

    /** A center with another way to one of the sites would have one to the head, since the site has. */
    private boolean isDeadEnd(UsedPiece piece) {
        IntSet sites = new IntOpenHashSet();
        IntSet centers = new IntOpenHashSet();
        for (int trip : piece.trips) {
            sites.add(graph.sites().get(trips.get(trip).site()).node());
            centers.add(router.root(trips.get(trip).center()));
        }
        IntSet places = new IntOpenHashSet(sites);
        places.addAll(centers);
        IntSet pocket = inwardTree(piece, places).grow(piece.head).keySet();
        return pocket.containsAll(sites) && centers.intStream().noneMatch(pocket::contains);
    }

    private TargetTree inwardTree(UsedPiece lost, IntSet targets) {
        TargetTree tree = new TargetTree(graph, router.times.without(lost.piece).reversed(), targets);
        tree.setMaxVisitedNodes(MOST_DETOUR_NODES);
        return tree;
    }

    /** Returns what an hour of a route adds to a trip's crisp time, which the delay is added to as it is. */
    private static double crispHoursPerHour(ModelSettings settings) {
        Fuzzy range = Fuzzy.of(settings.speed().likely()).dividedBy(settings.speed());
        return settings.timeFactor() * range.crisp(settings.gmirK());
    }

    /** Returns the most seconds that a way around a piece takes in any scenario that uses the piece. */
    private double slowestPassage(SPTEntry inwardEnd, UsedPiece piece) {
        return piece.trips
                .intStream()
                .map(trip -> trips.get(trip).scenario())
                .distinct()
                .mapToObj(router::timesIn)
                .filter(times -> !times.changes().isEmpty())
                .mapToDouble(times -> passage(inwardEnd, times))
                .reduce(inwardEnd.weight, Math::max);
    }

    private double passage(SPTEntry inwardEnd, TravelTimes times) {
        double seconds = 0;
        for (SPTEntry step = inwardEnd; step.parent != null; step = step.parent) {
            seconds += times.calcEdgeWeight(graph.pieces.getEdgeIteratorState(step.edge, step.adjNode), true);
        }
        return seconds;
    }

    /** Returns the last step of each of these trips when a piece is lost, or null for one without a route. */
    private SPTEntry[] route(IntList some, int lostPiece) {
        Map<Integer, Map<Integer, IntList>> positionsByCenterAndScenario = new TreeMap<>();
        for (int position = 0; position < some.size(); position++) {
            Trip trip = trips.get(some.getInt(position));
            positionsByCenterAndScenario
                    .computeIfAbsent(trip.center(), center -> new TreeMap<>())
                    .computeIfAbsent(trip.scenario(), scenario -> new IntArrayList())
                    .add(position);
        }
        SPTEntry[] ends = new SPTEntry[some.size()];
        IntUnaryOperator nodeAt =
                position -> router.nodeOf(trips.get(some.getInt(position)).site());
        positionsByCenterAndScenario.forEach((center, ofScenarios) -> {
            IntSet targets = IntOpenHashSet.toSet(ofScenarios.values().stream()
                    .flatMapToInt(IntList::intStream)
                    .map(nodeAt));
            TargetTree tree = new TargetTree(graph, router.times.without(lostPiece), targets);
            Int2ObjectMap<SPTEntry> usual = tree.grow(router.root(center));
            visitedNodes += tree.getVisitedNodes();
            ofScenarios.forEach((scenario, positions) -> {
                positions.forEach(position -> ends[position] = usual.get(nodeAt.applyAsInt(position)));
                reroute(new Rerouting(graph, tree, router.timesIn(scenario).without(lostPiece)), positions, ends);
            });
        });
        return ends;
    }

    /** Replaces those of the ends at these positions whose routes a scenario's closures touch. */
    private void reroute(Rerouting rerouting, IntList positions, SPTEntry[] ends) {
        if (rerouting.touchesTree()) {
            IntList moved = IntArrayList.toList(positions
                    .intStream()
                    .filter(position -> ends[position] != null && rerouting.touches(ends[position])));
            Int2ObjectMap<Rerouting.Step> detours =
                    rerouting.routeTo(IntOpenHashSet.toSet(moved.intStream().map(position -> ends[position].adjNode)));
            moved.forEach(position -> ends[position] = detours.get(ends[position].adjNode));
            visitedNodes += rerouting.visitedNodes();
        }
    }

    private void follow(int trip, SPTEntry end) {
        drivenSeconds[trip] = end.weight;
        double before = 0;
        for (SPTEntry step = end; step.parent != null; step = step.parent) {
            before += graph.piece(step.edge).getDistance();
        }
        double after = 0;
        for (SPTEntry step = end; step.parent != null; step = step.parent) {
            UsedPiece piece = used.get(step.edge);
            if (piece == null) {
                piece = new UsedPiece(step.edge, step.parent.adjNode, step.adjNode);
                used.put(step.edge, piece);
            }
            piece.usedBothWays |= piece.head != step.adjNode;
            piece.trips.add(trip);
            piece.weight += trips.get(trip).weight();
            double length = graph.piece(step.edge).getDistance();
            after += length;
            if (before > DOORSTEP_METRES && after > DOORSTEP_METRES) {
                awayFromDoorsteps.add(step.edge);
            }
            before -= length;
        }
    }
}

package org.cqmohho.cases.internal.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import org.cqmohho.cases.NoRouteException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.network.NetworkCache;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.cases.internal.roads.routing.CaseGraph;
import org.cqmohho.cases.internal.roads.routing.Damage;
import org.cqmohho.cases.internal.roads.routing.Junctions;
import org.cqmohho.cases.internal.roads.routing.Router;
import org.cqmohho.cases.internal.roads.routing.Routes;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** An extract as the source of a case's links. Once it has given them, it knows their routes. */
public final class Roads {
    /** The km/h over the gap between a place and its road, unless the case says otherwise. */
    public static final double WALKING_SPEED = 5;

    /** What is known once the links are made. */
    private record Survey(
            RoadNetwork network, Damage damage, List<Damage> ofScenarios, Router router, ScenarioLinks changes) {}

    private final Path extract;
    private final @Nullable Path closed;
    private final Vehicle vehicle;
    private @Nullable RoadNetwork opened;
    private boolean wasCached;
    private @Nullable Survey survey;

    public Roads(Path extract, @Nullable Path closed, Vehicle vehicle) {
        this.extract = extract;
        this.closed = closed;
        this.vehicle = vehicle;
    }

    /** Returns what messages call these roads. */
    public String name() {
        return "--roads " + extract;
    }

    /** Returns the files that the links rest on. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(extract));
        if (closed != null) {
            files.addAll(Formats.withCompanions(closed));
        }
        return files;
    }

    /** Moves points to their nearest junctions: see {@link Junctions#nearestTo}. */
    public List<Junctions.Junction> junctionsNear(
            List<Coordinates> points, double km, ObjDoubleConsumer<String> progress) {
        return new Junctions(open(progress)).nearestTo(points, km);
    }

    /**
     * Adds at least one link, or throws: a case without links would allow every pair.
     *
     * @param places the case without links, in which every place has coordinates
     * @param builder holds the same centers and sites, in the same order
     * @param offRoadSpeed in km/h, over the gaps between places and roads
     * @param progress is told the step, and the share of it that is done
     * @return lines for the summary
     */
    public List<String> addLinks(
            SitingCase places,
            SitingCase.Builder builder,
            double offRoadSpeed,
            Reading reading,
            ObjDoubleConsumer<String> progress) {
        List<String> scenarioIds = places.scenarios().stream().map(Scenario::id).toList();
        ClosureFile closures = new ClosureFile(scenarioIds);
        if (closed != null) {
            closures.read(closed, reading);
        }
        reading.findings().throwIfErrors();
        RoadNetwork network = open(progress);
        CaseGraph graph = new CaseGraph(
                network,
                places.centers().stream()
                        .map(center -> center.coordinates().orElseThrow())
                        .toList(),
                places.sites().stream()
                        .map(site -> site.coordinates().orElseThrow())
                        .toList());
        RoadFindings findings = new RoadFindings(extract, places, graph, reading.findings());
        findings.checkSpeed(places.settings().speed());
        findings.passOn(network.remarks());
        findings.checkJoins(network, offRoadSpeed);
        Damage damage = new Damage(graph, closures.always());
        List<Damage> ofScenarios = closures.ofScenarios().stream()
                .map(own -> new Damage(graph, own))
                .toList();
        findings.checkClosures(damage, ofScenarios, vehicle);
        Router router = new Router(graph, damage, ofScenarios, offRoadSpeed);
        RoadLinks links = new RoadLinks(places, builder);
        router.measure(places, trips -> {
            links.add(trips);
            progress.accept(
                    "Finding routes", (trips.center() + 1.0) / places.centers().size());
        });
        findings.checkUnreached(links, router);
        findings.checkScenarios(links, scenarioIds);
        if (links.count() == 0) {
            throw new NoRouteException("no center has a route to any site on the roads of " + extract + ".");
        }
        survey = new Survey(network, damage, ofScenarios, router, links.changes());
        List<String> notes = new ArrayList<>();
        notes.add(Figures.count(links.count(), "link") + " by " + vehicle.id() + " from " + extract + ": "
                + Figures.count(network.graph().getEdges(), "road section") + (wasCached ? ", cached" : ""));
        notes.addAll(network.remarks().notes());
        if (closed != null) {
            notes.add(describeDamage() + " by " + closed);
        }
        return notes;
    }

    /** After {@link #addLinks}, gives each scenario's builder the links that its own closures change or cut. */
    public void addScenarioLinks(List<Scenario.Builder> scenarios) {
        changes().addTo(scenarios);
    }

    /** Says for the report how the distances came about. */
    public String describe() {
        return "The quickest routes by " + vehicle.id() + " on the roads of " + extract.getFileName()
                + (closed == null ? "" : ", with " + describeDamage() + " by " + closed.getFileName()) + ".";
    }

    public Basemap basemap() {
        return Objects.requireNonNull(survey).network().basemap();
    }

    /** Returns the bounds of the roads. */
    public Envelope extent() {
        return Objects.requireNonNull(survey).network().extent();
    }

    /** Returns what the closures do that hold in every scenario. */
    public Damage damage() {
        return Objects.requireNonNull(survey).damage();
    }

    /** Returns what a scenario's own closures do besides, in a case that has scenarios. */
    public Damage damage(int scenario) {
        return Objects.requireNonNull(survey).ofScenarios().get(scenario);
    }

    public Router router() {
        return Objects.requireNonNull(survey).router();
    }

    /** Returns the routes of some plans' deliveries to the wanted sites. */
    public Routes trace(List<Plan> plans, IntPredicate isWanted) {
        return trace(plans, scenario -> true, isWanted);
    }

    /** As {@link #trace(List, IntPredicate)}, in some scenarios only. */
    public Routes trace(List<Plan> plans, IntPredicate isWantedScenario, IntPredicate isWantedSite) {
        return new Routes(router(), plans, isWantedScenario, isWantedSite);
    }

    ScenarioLinks changes() {
        return Objects.requireNonNull(survey).changes();
    }

    private RoadNetwork open(ObjDoubleConsumer<String> progress) {
        if (opened == null) {
            // GraphHopper logs through SLF4J, which would otherwise print that the program has chosen no logger.
            System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
            progress.accept("Reading the roads", 0);
            NetworkCache cache = new NetworkCache();
            opened = cache.open(extract, vehicle, done -> progress.accept("Reading the roads", done));
            wasCached = cache.wasHit();
        }
        return opened;
    }

    private String describeDamage() {
        long slowed = damage().slowedSections();
        String always = Figures.count(damage().closedSections(), "road section") + " closed"
                + (slowed == 0 ? "" : " and " + Figures.count(slowed) + " slowed");
        long damaged = Objects.requireNonNull(survey).ofScenarios().stream()
                .filter(own -> !own.effective().isEmpty())
                .count();
        if (damaged == 0) {
            return always;
        }
        return (damage().effective().isEmpty() ? "roads" : always + " throughout, and others") + " closed or slowed in "
                + Figures.count(damaged, "scenario");
    }
}

package org.cqmohho.cases.internal.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.cqmohho.cases.NoRouteException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.network.NetworkCache;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.cases.internal.roads.routing.CaseGraph;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.roads.routing.Damage;
import org.cqmohho.cases.internal.roads.routing.Router;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** An extract as the source of a case's links. Once it has given them, it knows their routes. */
public final class Roads {
    /** What is known once the links are made. */
    private record Survey(RoadNetwork network, Damage damage, Router router) {}

    private final Path extract;
    private final @Nullable Path closed;
    private final Vehicle vehicle;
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

    /**
     * Adds at least one link, or throws: a case without links would allow every pair.
     *
     * @param places the case without links, in which every place has coordinates
     * @param builder holds the same centers and sites, in the same order
     * @param progress is told the step, and the share of it that is done
     * @return lines for the summary
     */
    public List<String> addLinks(
            SitingCase places, SitingCase.Builder builder, Reading reading, ObjDoubleConsumer<String> progress) {
        List<Closure> closures = closed == null ? List.of() : ClosureFile.read(closed, reading);
        reading.findings().throwIfErrors();
        // GraphHopper logs through SLF4J, which would otherwise print that the program has chosen no logger.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        progress.accept("Reading the roads", 0);
        NetworkCache cache = new NetworkCache();
        RoadNetwork network = cache.open(extract, vehicle, done -> progress.accept("Reading the roads", done));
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
        findings.checkJoins(network);
        Damage damage = new Damage(graph, closures);
        findings.checkClosures(damage, vehicle);
        Router router = new Router(graph, damage);
        RoadLinks links = new RoadLinks(places, builder);
        router.measure(center -> 1000 * places.reach(center), trips -> {
            links.add(trips);
            progress.accept(
                    "Finding routes", (trips.center() + 1.0) / places.centers().size());
        });
        findings.checkUnreached(links, router);
        if (links.count() == 0) {
            throw new NoRouteException("no center has a route to any site on the roads of " + extract + ".");
        }
        survey = new Survey(network, damage, router);
        List<String> notes = new ArrayList<>();
        notes.add(Figures.count(links.count(), "link") + " by " + vehicle.id() + " from " + extract + ": "
                + Figures.count(network.graph().getEdges(), "road section") + (cache.wasHit() ? ", cached" : ""));
        notes.addAll(network.remarks().notes());
        if (closed != null) {
            notes.add(describeDamage() + " by " + closed);
        }
        return notes;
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

    public Damage damage() {
        return Objects.requireNonNull(survey).damage();
    }

    public Router router() {
        return Objects.requireNonNull(survey).router();
    }

    private String describeDamage() {
        long slowed = damage().slowedSections();
        return Figures.count(damage().closedSections(), "road section") + " closed"
                + (slowed == 0 ? "" : " and " + Figures.count(slowed) + " slowed");
    }
}

package org.cqmohho.cases.internal.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.extract.Remarks;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.cases.internal.roads.routing.CaseGraph;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.roads.routing.Damage;
import org.cqmohho.cases.internal.roads.routing.Join;
import org.cqmohho.cases.internal.roads.routing.Joiner;
import org.cqmohho.cases.internal.roads.routing.Router;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.SitingCase;
import org.locationtech.jts.geom.Envelope;

/** Tells the user which places and closures do not fit the roads. */
final class RoadFindings {
    private static final int MOST_NAMED = 20;
    private static final int MOST_IDLE_CLOSURES = 5;

    private record Stop(String kind, String id, String name, Join join) {
        String label() {
            return kind + " " + Wording.quote(name.equals(id) ? id : id + " " + name);
        }
    }

    private final Path extract;
    private final Findings findings;
    private final boolean mayGoShort;
    private final List<Stop> centers;
    private final List<Stop> sites;

    RoadFindings(Path extract, SitingCase places, CaseGraph graph, Findings findings) {
        this.extract = extract;
        this.findings = findings;
        mayGoShort = places.question().allowsShortage();
        centers = IntStream.range(0, places.centers().size())
                .mapToObj(center -> new Stop(
                        "center",
                        places.centers().get(center).id(),
                        places.centers().get(center).name(),
                        graph.centers().get(center)))
                .toList();
        sites = IntStream.range(0, places.sites().size())
                .mapToObj(site -> new Stop(
                        "site",
                        places.sites().get(site).id(),
                        places.sites().get(site).name(),
                        graph.sites().get(site)))
                .toList();
    }

    /** The roads give the likely times, so a user who sets a likely speed expects what will not happen. */
    void checkSpeed(Fuzzy speed) {
        if (speed.likely() != ModelSettings.defaults().speed().likely()) {
            findings.warn("the speed of " + Figures.plain(Math.rint(10 * speed.likely()) / 10)
                    + " km/h changes no likely time, since those come from the roads. With --roads, speed only sets how"
                    + " far low and high times lie from them. To slow every trip, give --time-factor 2, say. To slow"
                    + " some roads, give --closed an area with the property slowdown.");
        }
    }

    void passOn(Remarks remarks) {
        remarks.warnings().forEach(warning -> findings.warn(extract + ": " + warning));
    }

    /** Refuses places outside the extract, and warns of long gaps. */
    void checkJoins(RoadNetwork network, double offRoadSpeed) {
        List<Stop> far = new ArrayList<>(centers);
        far.addAll(sites);
        far.removeIf(stop -> stop.join().gap() <= Joiner.USUAL_GAP_METRES);
        List<String> outside = labels(far, join -> isOutside(join, network));
        if (!outside.isEmpty()) {
            Envelope box = network.extent();
            throw new BadInputException(extract + ": " + listed(outside) + (outside.size() == 1 ? " lies" : " lie")
                    + String.format(
                            Locale.ROOT,
                            " outside the extract, whose roads span latitudes %.3f to %.3f and longitudes %.3f to %.3f.",
                            box.getMinY(),
                            box.getMaxY(),
                            box.getMinX(),
                            box.getMaxX())
                    + " Use an extract that covers every place, or mend the coordinates.");
        }
        List<String> gaps = far.stream()
                .filter(stop -> stop.join().isOnNetwork())
                .map(stop -> stop.label()
                        + String.format(Locale.ROOT, " (%.1f km)", stop.join().gap() / 1000))
                .toList();
        String pace = offRoadSpeed == Roads.WALKING_SPEED ? "walking pace" : Figures.brief(offRoadSpeed) + " km/h";
        warn(
                "over 1 km from the road network, a gap that is counted at " + pace,
                gaps,
                "Check the coordinates, or set --off-road-speed.");
    }

    void checkClosures(Damage always, List<Damage> ofScenarios, Vehicle vehicle) {
        List<Closure> idle = Stream.concat(Stream.of(always), ofScenarios.stream())
                .flatMap(damage -> damage.idle().stream())
                .distinct()
                .toList();
        for (Closure closure : idle.subList(0, Math.min(MOST_IDLE_CLOSURES, idle.size()))) {
            findings.warn(closure.where() + (closure.name().isEmpty() ? "" : " " + Wording.quote(closure.name()))
                    + ": touches no road that is open to --by " + vehicle.id() + ", so it changes nothing."
                    + (closure.shape().getDimension() == 0 ? " A point must lie within 50 m of one." : ""));
        }
        if (idle.size() > MOST_IDLE_CLOSURES) {
            findings.warn("in all, " + Figures.count(idle.size()) + " closures touch no road.");
        }
    }

    /** Names each place without a link, and the reason. */
    void checkUnreached(RoadLinks links, Router router) {
        List<Stop> idle = IntStream.range(0, centers.size())
                .filter(center -> !links.hasCenter(center))
                .mapToObj(centers::get)
                .toList();
        List<Stop> unreached = IntStream.range(0, sites.size())
                .filter(site -> !links.hasSite(site))
                .mapToObj(sites::get)
                .toList();
        if (!unreached.isEmpty()) {
            Predicate<Join> before = router.reachedFromCenters(false);
            Predicate<Join> after = router.reachedFromCenters(true);
            String mend = mendOfUnreached();
            warn(
                    "off the network, with no road within 5 km",
                    labels(unreached, join -> !join.isOnNetwork()),
                    "Check what the extract covers, and what it marks as closed. " + mend);
            warn(
                    "off the network, on roads that lead to no center",
                    labels(unreached, join -> join.isOnNetwork() && !before.test(join)),
                    mend);
            warn("cut off by a closure", labels(unreached, before.and(after.negate())), mend);
            warn("beyond every center's reach by road", labels(unreached, after), "Raise --max-distance.");
        }
        warn(
                "off the network, with no road within 5 km",
                labels(idle, join -> !join.isOnNetwork()),
                "No plan can send anything from there.");
        warn(
                "without a route to any site in reach",
                labels(idle, Join::isOnNetwork),
                "No plan can send anything from there.");
    }

    /** Names the sites that a scenario's own closures leave without a link. */
    void checkScenarios(RoadLinks links, List<String> scenarioIds) {
        List<String> cutOff = new ArrayList<>();
        for (int scenario = 0; scenario < scenarioIds.size(); scenario++) {
            for (int site : links.cutOffIn(scenario)) {
                cutOff.add(sites.get(site).label() + " in " + Wording.quote(scenarioIds.get(scenario)));
            }
        }
        warn("cut off by the closures of that scenario, or put out of every center's reach", cutOff, mendOfUnreached());
    }

    private String mendOfUnreached() {
        return mayGoShort
                ? "No plan can send anything there."
                : "To plan for the others, make unmet a goal, as in --goals unmet,economic.";
    }

    /** An extract need not say where it ends, and may be cut to any shape, so a road nearby counts as inside. */
    private static boolean isOutside(Join join, RoadNetwork network) {
        Envelope declared = network.basemap().declaredBounds();
        double lon = join.place().lon();
        double lat = join.place().lat();
        return (!declared.isNull() && !declared.contains(lon, lat))
                || (!join.isOnNetwork() && !network.extent().contains(lon, lat));
    }

    private void warn(String state, List<String> labels, String mend) {
        if (!labels.isEmpty()) {
            findings.warn(listed(labels) + (labels.size() == 1 ? " is " : " are ") + state + ". " + mend);
        }
    }

    private static List<String> labels(List<Stop> stops, Predicate<Join> test) {
        return stops.stream()
                .filter(stop -> test.test(stop.join()))
                .map(Stop::label)
                .toList();
    }

    private static String listed(List<String> labels) {
        return String.join(", ", labels.subList(0, Math.min(MOST_NAMED, labels.size())))
                + (labels.size() > MOST_NAMED ? " and " + Figures.count(labels.size() - MOST_NAMED) + " more" : "");
    }
}

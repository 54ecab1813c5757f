package org.cqmohho.cases.internal.input.candidates;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.input.settings.CandidateRule;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingSolver;
import org.jspecify.annotations.Nullable;

/** Makes the centers that the setting {@code candidates} adds to those of the table. For one case. */
public final class Candidates {
    private static final int BYTES_PER_POINT = 900;
    /** More than any question takes, so that a grid which is advised does fit. */
    private static final int MOST_BYTES_PER_PAIR = 200;

    private static final double SAME_SPOT_KM = 0.001;

    private final CandidateRule rule;
    private final String source;
    private final List<Site> sites;
    private final @Nullable Roads roads;
    private final List<Center> added = new ArrayList<>();
    private final Map<String, Center> centersById = new HashMap<>();
    private final Map<String, Integer> usesOfNames = new HashMap<>();
    private String likeness = "they have no limit on capacity, and cost nothing";

    /**
     * Takes the rule and the case's sites.
     *
     * @param source where the rule was written, for messages
     * @param roads what gives the case's links, or null
     */
    public Candidates(CandidateRule rule, String source, List<Site> sites, @Nullable Roads roads) {
        this.rule = rule;
        this.source = source;
        this.sites = sites;
        this.roads = roads;
    }

    /** Returns the refusal of a grid in a case whose links come from a table. */
    public static BadInputException gridWithLinks(String source, String links) {
        return new BadInputException(source + ": a grid needs roads or straight lines, but " + links
                + " gives the links, and has none for its points. Give --roads in place of that table.");
    }

    /** Returns a center as the readers of other tables look it up. It has no row. */
    public static Place placeOf(Center center) {
        return new Place(
                center.id(), center.id(), center.name(), center.coordinates().orElse(null), 0);
    }

    /** Returns the centers to add. They take the figures of a typical one of those listed, if there are any. */
    public List<Center> beside(List<Center> listed, List<String> ownMeasures, ObjDoubleConsumer<String> progress) {
        listed.forEach(center -> centersById.put(center.id(), center));
        if (!rule.isGrid()) {
            sites.forEach(this::addAt);
        } else if (roads == null) {
            SiteMap map = new SiteMap(sites);
            gridPoints(map).forEach(point -> addAt(point, map.describe(point)));
        } else {
            roads.junctionsNear(gridPoints(new SiteMap(sites)), rule.gridKm(), progress)
                    .forEach(junction -> addAt(junction.place(), junction.name()));
        }
        if (added.isEmpty() && rule.isGrid()) {
            throw new BadInputException(source + ": the grid adds no candidate, since no new junction lies within "
                    + spacing(rule.gridKm()) + " of its points. Check that the extract covers the sites, or try"
                    + " --candidates sites.");
        }
        if (!listed.isEmpty() && !added.isEmpty()) {
            takeFigures(listed, ownMeasures);
        }
        return added;
    }

    /** Returns a line for the summary. */
    public String describe() {
        String where = rule.isGrid()
                ? (roads == null ? "on" : "at the junctions nearest to") + " a grid of " + spacing(rule.gridKm())
                : "at the sites";
        return added.isEmpty()
                ? "no candidate is added: every site is a center already"
                : Figures.count(added.size(), "candidate") + " added " + where + "; " + likeness;
    }

    /** Takes the case that has these candidates as its last centers. */
    public void check(SitingCase sitingCase, Findings findings) {
        requireRoom(sitingCase);
        int all = sitingCase.centers().size();
        int listed = all - added.size();
        if (listed < all && roads == null && sitingCase.hasLinks() && !isAnyLinked(sitingCase, listed)) {
            throw new BadInputException(source
                    + ": the table of links leads from none of the added candidates. Add rows from site to site, with ids such as "
                    + quote(added.get(0).id()) + " for the center, or give --roads in place of that table.");
        }
        if (listed < all && isAnyDamaged(sitingCase, 0, listed) && !isAnyDamaged(sitingCase, listed, all)) {
            findings.warn(source + ": no scenario damages the added candidates, so they look safer than the listed"
                    + " centers. Give them rows in the table of damage, by ids such as "
                    + quote(added.get(0).id()) + ".");
        }
    }

    private static boolean isAnyLinked(SitingCase sitingCase, int fromCenter) {
        return IntStream.range(0, sitingCase.sites().size())
                .flatMap(site -> IntStream.of(sitingCase.centersReaching(site)))
                .anyMatch(center -> center >= fromCenter);
    }

    private static boolean isAnyDamaged(SitingCase sitingCase, int fromCenter, int toCenter) {
        return IntStream.range(0, sitingCase.scenarios().size())
                .anyMatch(scenario -> IntStream.range(fromCenter, toCenter)
                        .anyMatch(center -> sitingCase.surviving(scenario, center) < 1));
    }

    /** The solver would refuse such a case too, but could not name this mend. */
    private void requireRoom(SitingCase sitingCase) {
        long bytes = SitingSolver.builder(sitingCase).estimatedBytes() + (long) BYTES_PER_POINT * added.size();
        if (bytes > Heap.usable()) {
            Heap.require(
                    bytes,
                    source + ": with " + Figures.count(added.size(), "candidate") + " more, the case",
                    rule.isGrid()
                            ? coarserGrid(new SiteMap(sites))
                            : "take a grid instead, or leave out the far pairs with --max-distance");
        }
    }

    private List<Coordinates> gridPoints(SiteMap map) {
        SiteGrid grid = new SiteGrid(map, rule.gridKm());
        long count = grid.count(Limits.PLACES);
        String named = source + ": a grid of " + spacing(rule.gridKm());
        if (count > Limits.PLACES) {
            throw new BadInputException(named + " is too fine: it has over " + Figures.count(Limits.PLACES)
                    + " points, more than fit in memory. Please " + coarserGrid(map) + ".");
        }
        if (count * BYTES_PER_POINT > Heap.usable()) {
            Heap.require(
                    count * BYTES_PER_POINT, named + ", with " + Figures.count(count, "point") + ",", coarserGrid(map));
        }
        return grid.points();
    }

    /** Advises the finest of 1, 2 and 5 times a power of ten that surely fits. */
    private String coarserGrid(SiteMap map) {
        long most = Math.min(
                Limits.PLACES, Heap.usable() / (2 * BYTES_PER_POINT + (long) MOST_BYTES_PER_PAIR * sites.size()));
        for (int metres = 10; metres < 1_000_000; metres *= 10) {
            for (int times : new int[] {1, 2, 5}) {
                double km = metres * times / 1000.0;
                if (km > rule.gridKm() && new SiteGrid(map, km).count(most) <= most) {
                    return "take a coarser grid, such as grid:" + spacing(km).replace(" ", "");
                }
            }
        }
        return "merge sites that lie close together";
    }

    /** The candidate has the site's id, so a table of links between sites serves it. */
    private void addAt(Site site) {
        Center namesake = centersById.get(site.id());
        if (namesake != null && !areApart(namesake, site)) {
            return;
        }
        String id = site.id();
        while (centersById.containsKey(id)) {
            id = "at-" + id;
        }
        Center center = Center.of(id).withName(site.name().equals(site.id()) ? id : site.name());
        add(site.coordinates().map(at -> center.at(at.lat(), at.lon())).orElse(center));
    }

    /** The id is the position, so a plan's file still names the same spot when the grid or the sites change. */
    private void addAt(Coordinates point, String name) {
        String id = String.format(
                Locale.ROOT,
                "%s%.5f%s%.5f",
                point.lat() < 0 ? "S" : "N",
                Math.abs(point.lat()),
                point.lon() < 0 ? "W" : "E",
                Math.abs(point.lon()));
        if (!centersById.containsKey(id)) {
            int use = usesOfNames.merge(name, 1, Integer::sum);
            add(Center.of(id).withName(use == 1 ? name : name + " #" + use).at(point.lat(), point.lon()));
        }
    }

    private void add(Center center) {
        centersById.put(center.id(), center);
        added.add(center);
    }

    private void takeFigures(List<Center> listed, List<String> ownMeasures) {
        Center model = TypicalCenter.among(listed);
        TypicalCenter typical = new TypicalCenter(model, ownMeasures);
        added.replaceAll(typical::fill);
        String figures = typical.describe();
        boolean areAlike = listed.stream()
                .allMatch(center ->
                        new TypicalCenter(center, ownMeasures).describe().equals(figures));
        likeness = "each is like " + (areAlike ? "the listed centers" : "the typical center " + quote(model.id()))
                + ": " + figures;
    }

    private static boolean areApart(Center center, Site site) {
        return center.coordinates().isPresent()
                && site.coordinates().isPresent()
                && center.coordinates().get().distanceTo(site.coordinates().get()) > SAME_SPOT_KM;
    }

    private static String spacing(double km) {
        return km < 1 ? Figures.plain(Figures.trimmed(1000 * km)) + " m" : Figures.plain(Figures.trimmed(km)) + " km";
    }
}

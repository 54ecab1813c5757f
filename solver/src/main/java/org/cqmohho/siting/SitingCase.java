package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.jspecify.annotations.Nullable;

/**
 * A site selection problem: candidate centers, sites, the links between them, the model's settings, and the
 * {@link Question} asked of them.
 *
 * <p>Centers and sites are numbered from 0 in the order given. Without links every center may serve every site, over
 * the great-circle distance. With links, only those pairs may be used.
 *
 * <p>Immutable and thread-safe. Queries allocate their answers; the {@code with} methods share the links.
 */
public final class SitingCase {
    private final List<Center> centers;
    private final List<Site> sites;
    private final @Nullable LinkTable links;
    private final ModelSettings settings;
    private final Question question;
    private final CapacityRows capacityRows;
    private final Set<String> ownMeasures = new TreeSet<>();
    private final Map<String, Integer> centerIndex;
    private final Map<String, Integer> siteIndex;

    /** Made on first use. It is immutable, so threads that race only make it twice. */
    private @Nullable Reach reach;

    private SitingCase(
            List<Center> centers,
            List<Site> sites,
            @Nullable LinkTable links,
            ModelSettings settings,
            Question question) {
        if (centers.isEmpty() || sites.isEmpty()) {
            throw new IllegalArgumentException("A case needs at least one center and one site");
        }
        this.centers = List.copyOf(centers);
        this.sites = List.copyOf(sites);
        this.links = links;
        this.settings = Objects.requireNonNull(settings);
        this.question = Objects.requireNonNull(question);
        this.capacityRows = new CapacityRows(settings.capacityRule(), question);
        this.centerIndex = index(centers, Center::id);
        this.siteIndex = index(sites, Site::id);
        if (links == null) {
            centers.forEach(center -> requireCoordinates(center, center.coordinates()));
            sites.forEach(site -> requireCoordinates(site, site.coordinates()));
        } else {
            checkLinks(links);
            ownMeasures.addAll(links.measures());
        }
        centers.forEach(center -> ownMeasures.addAll(center.measureNames()));
        checkQuestion();
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the centers. */
    public List<Center> centers() {
        return centers;
    }

    /** Returns the sites. */
    public List<Site> sites() {
        return sites;
    }

    /** Returns the settings. */
    public ModelSettings settings() {
        return settings;
    }

    /** Returns what is asked; {@link Question#paper()} unless set. */
    public Question question() {
        return question;
    }

    /** Returns the names of the measures that any center or link gives, sorted. */
    public Set<String> ownMeasures() {
        return Collections.unmodifiableSet(ownMeasures);
    }

    /** Returns the number of the center with this id, or -1. */
    public int centerIndex(String id) {
        return centerIndex.getOrDefault(id, -1);
    }

    /** Returns the number of the site with this id, or -1. */
    public int siteIndex(String id) {
        return siteIndex.getOrDefault(id, -1);
    }

    /** Returns whether the case lists its links, rather than allowing every pair. */
    public boolean hasLinks() {
        return links != null;
    }

    /** Returns whether the links are marked as having distances that were estimated, as from their times. */
    public boolean hasEstimatedDistances() {
        return links != null && links.hasEstimatedDistances;
    }

    /** Returns how far a center may serve, in km: its own limit, or else that of the settings. */
    public double reach(int center) {
        return centers.get(center).maxDistance().orElse(settings.maxDistance());
    }

    /** Returns the figures of a pair, in reach or not; empty where the case's links leave it out. */
    public Optional<Delivery> delivery(int center, int site) {
        Center from = centers.get(center);
        Site to = sites.get(site);
        Link link = Link.derived();
        if (links != null) {
            int entry = links.find(center, site);
            if (entry < 0) {
                return Optional.empty();
            }
            link = links.link(entry);
        }
        double distance = Double.isNaN(link.distance)
                ? from.coordinates().orElseThrow().distanceTo(to.coordinates().orElseThrow())
                : link.distance;
        return Optional.of(new Delivery(link, distance, to, settings, question));
    }

    /** Returns the centers that have a link to a site within their reach, ascending, whatever their status. */
    public int[] centersReaching(int site) {
        Reach known = reach;
        if (known == null) {
            known = new Reach(this, Double.POSITIVE_INFINITY);
            reach = known;
        }
        IntArrayList reaching = new IntArrayList();
        known.centersReaching(Objects.checkIndex(site, sites.size()), reaching);
        return reaching.toIntArray();
    }

    /** Returns by how much a load overflows a center, by the question's credibility or else the capacity rule; 0 if it fits. */
    public double overflow(int center, Fuzzy load) {
        Optional<Fuzzy> capacity = centers.get(center).capacity();
        return capacity.isEmpty() ? 0 : capacityRows.overflow(load, capacity.get());
    }

    /** Scores any plan, and lists the constraints that it breaks. */
    public Assessment assess(Plan plan) {
        return new Assessment(this, plan);
    }

    /** Returns a copy in which each center is replaced by the one at its position in this list. */
    public SitingCase withCenters(List<Center> replacements) {
        requireSameCount("centers", centers.size(), replacements.size());
        return new SitingCase(replacements, sites, links, settings, question);
    }

    /** Returns a copy in which each site is replaced by the one at its position in this list. */
    public SitingCase withSites(List<Site> replacements) {
        requireSameCount("sites", sites.size(), replacements.size());
        return new SitingCase(centers, replacements, links, settings, question);
    }

    /** Returns a copy with these settings. */
    public SitingCase withSettings(ModelSettings replacement) {
        return new SitingCase(centers, sites, links, replacement, question);
    }

    /**
     * Returns a copy of which this is asked.
     *
     * @throws IllegalArgumentException if the case lacks what one of its measures needs
     */
    public SitingCase withQuestion(Question replacement) {
        return new SitingCase(centers, sites, links, settings, replacement);
    }

    CapacityRows capacityRows() {
        return capacityRows;
    }

    @Nullable
    LinkTable links() {
        return links;
    }

    private void checkQuestion() {
        for (Goal measure : question.measures()) {
            if (measure.isOwn() && !ownMeasures.contains(measure.id())) {
                throw new IllegalArgumentException("No center or link has the measure '" + measure
                        + "': give it with withMeasure, or ask for one of " + Goal.builtIn()
                        + (ownMeasures.isEmpty() ? "" : " or " + ownMeasures));
            }
        }
        if (question.measures().contains(Goal.UNCOVERED)
                && question.withinKm().isEmpty()
                && question.withinHours().isEmpty()) {
            throw new IllegalArgumentException(
                    "'uncovered' needs to know how near is near enough: add withinKm or withinHours to the question");
        }
    }

    private void checkLinks(LinkTable table) {
        for (int site = 0; site < sites.size(); site++) {
            for (int entry = table.start(site); entry < table.start(site + 1); entry++) {
                Center center = centers.get(table.center(entry));
                if (entry > table.start(site) && table.center(entry - 1) == table.center(entry)) {
                    throw new IllegalArgumentException(
                            "The link from " + center + " to " + sites.get(site) + " is given twice: keep one");
                }
                if (Double.isNaN(table.distance(entry))) {
                    requireCoordinates(center, center.coordinates());
                    requireCoordinates(sites.get(site), sites.get(site).coordinates());
                }
            }
        }
    }

    private static void requireCoordinates(Object place, Optional<Coordinates> coordinates) {
        if (coordinates.isEmpty()) {
            throw new IllegalArgumentException(
                    "No distance can be derived for " + place + ": give it coordinates, or links with distances");
        }
    }

    private static void requireSameCount(String what, int expected, int given) {
        if (given != expected) {
            throw new IllegalArgumentException(
                    "Give " + expected + " " + what + ", not " + given + ", or build a new case");
        }
    }

    private static <T> Map<String, Integer> index(List<T> places, Function<T, String> id) {
        Map<String, Integer> index = new HashMap<>();
        for (T place : places) {
            if (index.put(id.apply(place), index.size()) != null) {
                throw new IllegalArgumentException("The id of " + place + " is given twice: ids must be unique");
            }
        }
        return index;
    }

    /** Collects a case. Add centers and sites before the links between them. Not thread-safe. */
    public static final class Builder {
        private final List<Center> centers = new ArrayList<>();
        private final List<Site> sites = new ArrayList<>();
        private final Map<String, Integer> centerIndex = new HashMap<>();
        private final Map<String, Integer> siteIndex = new HashMap<>();
        private LinkTable.@Nullable Rows links;
        private boolean estimatedDistances;
        private ModelSettings settings = ModelSettings.defaults();
        private Question question = Question.paper();

        private Builder() {}

        /** Adds a center. */
        public Builder center(Center center) {
            centerIndex.put(center.id(), centers.size());
            centers.add(center);
            return this;
        }

        /** Adds a site. */
        public Builder site(Site site) {
            siteIndex.put(site.id(), sites.size());
            sites.add(site);
            return this;
        }

        /** Allows a pair, by the ids of its ends. */
        public Builder link(String centerId, String siteId, Link link) {
            return link(known("center", centerIndex, centerId), known("site", siteIndex, siteId), link);
        }

        /** Allows a pair, by the numbers of its ends. */
        public Builder link(int center, int site, Link link) {
            if (links == null) {
                links = new LinkTable.Rows();
            }
            links.add(Objects.checkIndex(center, centers.size()), Objects.checkIndex(site, sites.size()), link);
            return this;
        }

        /** Marks some or all of the links' distances as estimates, for reports to say so. It changes no figure. */
        public Builder estimatedDistances(boolean estimated) {
            estimatedDistances = estimated;
            return this;
        }

        /** Replaces the default settings. */
        public Builder settings(ModelSettings settings) {
            this.settings = settings;
            return this;
        }

        /** Replaces the paper's question. */
        public Builder question(Question question) {
            this.question = question;
            return this;
        }

        /**
         * Returns the case, whether or not it has a feasible plan.
         *
         * @throws IllegalArgumentException if an id or link is repeated, a distance cannot be derived, or the case
         *     lacks what a measure of the question needs
         */
        public SitingCase build() {
            LinkTable table = links == null ? null : new LinkTable(links, sites.size(), estimatedDistances);
            return new SitingCase(centers, sites, table, settings, question);
        }

        private static int known(String kind, Map<String, Integer> index, String id) {
            Integer number = index.get(id);
            if (number == null) {
                throw new IllegalArgumentException("There is no " + kind + " " + id + ": add it before its links");
            }
            return number;
        }
    }
}

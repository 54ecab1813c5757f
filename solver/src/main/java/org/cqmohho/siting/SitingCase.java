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
 * <p>With {@link Scenario}s, these say what the sites need, and the sites' own demands are not used. A case without any
 * is its own scenario 0.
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
    private final ScenarioTable scenarios;
    private final @Nullable PlanInForce planInForce;

    /** Made on first use. It is immutable, so threads that race only make it twice. */
    private @Nullable Reach reach;

    private SitingCase(
            List<Center> centers,
            List<Site> sites,
            @Nullable LinkTable links,
            ModelSettings settings,
            Question question,
            List<Scenario> scenarios,
            @Nullable PlanInForce planInForce,
            @Nullable ScenarioTable numbered) {
        if (centers.isEmpty() || sites.isEmpty()) {
            throw new IllegalArgumentException("A case needs at least one center and one site");
        }
        this.sites = List.copyOf(sites);
        this.links = links;
        this.settings = Objects.requireNonNull(settings);
        this.planInForce = planInForce;
        this.centerIndex = CaseChecks.index(centers, Center::id);
        this.siteIndex = CaseChecks.index(sites, Site::id);
        CaseChecks.checkLinks(centers, sites, links);
        this.scenarios =
                numbered != null ? numbered : new ScenarioTable(scenarios, centers, sites, centerIndex, siteIndex);
        ownMeasures.addAll(links == null ? List.of() : links.measures());
        ownMeasures.addAll(this.scenarios.linkMeasures());
        centers.forEach(center -> ownMeasures.addAll(center.measureNames()));
        if (scenarios.isEmpty()) {
            this.centers = List.copyOf(centers);
        } else {
            ownMeasures.removeIf(name -> !Goal.named(name).isOwn() && !name.equals(Goal.VEHICLES.id()));
            this.centers = centers.stream()
                    .map(center -> center.keepingMeasures(ownMeasures))
                    .toList();
        }
        this.question = question.asMeantBy(this);
        this.capacityRows = CapacityRows.of(this);
        CaseChecks.checkQuestion(this.question, ownMeasures, planInForce != null);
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

    /**
     * Returns the measure that a goal's id names in this case: its own, if it gives one of that name. With scenarios,
     * only {@link Goal#VEHICLES} of the predefined names may be given so, and the others keep their meaning.
     */
    public Goal meaningOf(Goal goal) {
        if (ownMeasures.contains(goal.id())) {
            return goal.isOwn() ? goal : Goal.own(goal.id());
        }
        Goal named = goal.isOwn() ? Goal.named(goal.id()) : goal;
        Goal base = named.isWorst() ? meaningOf(named.base()) : named;
        return base.kind == named.base().kind ? named : Goal.worst(base);
    }

    /** Returns the scenarios; empty where the sites' own demands hold. */
    public List<Scenario> scenarios() {
        return scenarios.given();
    }

    /** Returns the number of scenarios; at least 1. */
    public int scenarioCount() {
        return scenarios.count();
    }

    /** Returns the number of the scenario with this id, or -1. */
    public int scenarioIndex(String id) {
        return scenarios.indexOf(id);
    }

    /** Returns a scenario's probability, scaled so that all add up to 1. */
    public double probability(int scenario) {
        return scenarios.probability(scenario);
    }

    /** Returns the sites that a scenario strikes, ascending. The others play no part in it. */
    public int[] sitesIn(int scenario) {
        return scenarios.get(scenario).sites();
    }

    /** Returns what a site needs in a scenario; 0 if it is not struck. */
    public Fuzzy demand(int scenario, int site) {
        return scenarios.get(scenario).demand(Objects.checkIndex(site, sites.size()));
    }

    /** Returns the share of a center's capacity or stock that is left in a scenario. */
    public double surviving(int scenario, int center) {
        return scenarios.get(scenario).surviving(Objects.checkIndex(center, centers.size()));
    }

    /** Returns the plan that is in force, if there is one. */
    public Optional<PlanInForce> planInForce() {
        return Optional.ofNullable(planInForce);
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

    /** Returns the figures of a pair, in reach or not, before any scenario; empty where the case's links leave it out. */
    public Optional<Delivery> delivery(int center, int site) {
        return Delivery.over(
                this, link(center, site), center, site, sites.get(site).demand());
    }

    /** Returns the same in a scenario, for its demand; also empty where it cuts the pair, or destroys the center. */
    public Optional<Delivery> delivery(int scenario, int center, int site) {
        if (surviving(scenario, center) == 0) {
            return Optional.empty();
        }
        Link changed = scenarios.get(scenario).link(center, site);
        return Delivery.over(
                this, changed == null ? link(center, site) : changed, center, site, demand(scenario, site));
    }

    private Link link(int center, int site) {
        Objects.checkIndex(center, centers.size());
        int entry = links == null ? 0 : links.find(center, Objects.checkIndex(site, sites.size()));
        return links == null ? Link.derived() : entry < 0 ? Link.CUT : links.link(entry);
    }

    /** Returns what a site that gets nothing in a scenario adds to a measure, not weighted by the probability. */
    public double ofUnserved(int scenario, int site, Goal measure) {
        double quantity = demand(scenario, site).crisp(settings.gmirK());
        return switch (meaningOf(measure).base().kind) {
            case UNCOVERED -> quantity;
            case UNMET -> quantity * sites.get(site).urgency();
            case MOVED -> moves(-1, site) ? quantity : 0;
            default -> 0;
        };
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
        CaseChecks.requireSameCount("centers", centers.size(), replacements.size());
        return new SitingCase(replacements, sites, links, settings, question, scenarios(), planInForce, null);
    }

    /** Returns a copy in which each site is replaced by the one at its position in this list. */
    public SitingCase withSites(List<Site> replacements) {
        CaseChecks.requireSameCount("sites", sites.size(), replacements.size());
        return new SitingCase(centers, replacements, links, settings, question, scenarios(), planInForce, null);
    }

    /** Returns a copy with these settings. */
    public SitingCase withSettings(ModelSettings replacement) {
        return new SitingCase(centers, sites, links, replacement, question, scenarios(), planInForce, scenarios);
    }

    /**
     * Returns a copy of which this is asked.
     *
     * @throws IllegalArgumentException if the case lacks what one of its measures needs
     */
    public SitingCase withQuestion(Question replacement) {
        return new SitingCase(centers, sites, links, settings, replacement, scenarios(), planInForce, scenarios);
    }

    /**
     * Returns a copy with these scenarios in place of its own, or with none.
     *
     * @throws IllegalArgumentException if an id is repeated, or one names a place that the case lacks
     */
    public SitingCase withScenarios(List<Scenario> replacements) {
        return new SitingCase(centers, sites, links, settings, question, replacements, planInForce, null);
    }

    /** Returns a copy in which this plan is in force. A solver starts from it, and breaks ties by {@link Goal#MOVED}. */
    public SitingCase withPlanInForce(PlanInForce plan) {
        return new SitingCase(
                centers, sites, links, settings, question, scenarios(), Objects.requireNonNull(plan), scenarios);
    }

    NumberedScenario scenario(int scenario) {
        return scenarios.get(scenario);
    }

    /** Whether a site that is served by this center, or by none if it is negative, has moved. */
    boolean moves(int center, int site) {
        Set<String> before = planInForce == null
                ? Set.of()
                : planInForce.centersOf(sites.get(site).id());
        return !before.isEmpty()
                && (center < 0 || !before.contains(centers.get(center).id()));
    }

    boolean linksGive(String measure) {
        return (links != null && links.measures().contains(measure))
                || scenarios.linkMeasures().contains(measure);
    }

    CapacityRows capacityRows() {
        return capacityRows;
    }

    @Nullable
    LinkTable links() {
        return links;
    }

    /** Collects a case. Add centers and sites before the links between them. Not thread-safe. */
    public static final class Builder {
        private final List<Center> centers = new ArrayList<>();
        private final List<Site> sites = new ArrayList<>();
        private final Map<String, Integer> centerIndex = new HashMap<>();
        private final Map<String, Integer> siteIndex = new HashMap<>();
        private LinkTable.@Nullable Rows links;
        private final List<Scenario> scenarios = new ArrayList<>();
        private @Nullable PlanInForce planInForce;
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
            int center = CaseChecks.known("center", centerIndex, centerId);
            return link(center, CaseChecks.known("site", siteIndex, siteId), link);
        }

        /** Allows a pair, by the numbers of its ends. */
        public Builder link(int center, int site, Link link) {
            if (links == null) {
                links = new LinkTable.Rows();
            }
            links.add(Objects.checkIndex(center, centers.size()), Objects.checkIndex(site, sites.size()), link);
            return this;
        }

        /** Adds a scenario. */
        public Builder scenario(Scenario scenario) {
            scenarios.add(Objects.requireNonNull(scenario));
            return this;
        }

        /** Sets the plan in force: see {@link SitingCase#withPlanInForce}. */
        public Builder planInForce(PlanInForce plan) {
            planInForce = Objects.requireNonNull(plan);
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
            return new SitingCase(centers, sites, table, settings, question, scenarios, planInForce, null);
        }
    }
}

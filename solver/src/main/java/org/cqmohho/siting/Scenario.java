package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * One disaster that may come: what the sites that it strikes need, and what it does to centers and links. It names
 * places by their ids.
 *
 * <pre>{@code
 * Scenario flood = Scenario.builder("flood")
 *         .probability(2)
 *         .demand("Eastside", Fuzzy.of(400))
 *         .surviving("Harbor", 0.5)
 *         .cut("Airport", "Eastside")
 *         .build();
 * }</pre>
 *
 * <p>Immutable and thread-safe. It keeps the figures of its links in primitive arrays.
 */
public final class Scenario {
    private final String id;
    private final double probability;
    final List<String> struck;
    final List<Fuzzy> demands;
    final List<String> damaged;
    final double[] surviving;

    /** The changed links, whose ends are numbered by the two lists; null where there are none. */
    final @Nullable LinkTable links;

    final List<String> linkCenters;
    final List<String> linkSites;

    private Scenario(Builder builder) {
        id = builder.id;
        probability = builder.probability;
        struck = List.copyOf(builder.demands.keySet());
        demands = List.copyOf(builder.demands.values());
        damaged = List.copyOf(builder.surviving.keySet());
        surviving = builder.surviving.values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        linkCenters = List.copyOf(builder.linkCenters.ids);
        linkSites = List.copyOf(builder.linkSites.ids);
        links = linkSites.isEmpty() ? null : new LinkTable(builder.links, linkSites.size(), false);
        for (int site = 0; links != null && site < linkSites.size(); site++) {
            int repeated = links.repeatedAt(site);
            if (repeated >= 0) {
                throw builder.givenTwice("the link from center " + linkCenters.get(links.center(repeated)) + " to site "
                        + linkSites.get(site));
            }
        }
    }

    /** Starts a scenario that strikes no site and damages nothing. */
    public static Builder builder(String id) {
        return new Builder(Checks.id(id));
    }

    /** Returns the id, which is unique among a case's scenarios. */
    public String id() {
        return id;
    }

    /** Returns the weight as it was given. {@link SitingCase#probability} scales it. */
    public double probability() {
        return probability;
    }

    @Override
    public String toString() {
        return "scenario " + id;
    }

    /** Numbers ids in the order of their first use. */
    private static final class Numbering {
        final List<String> ids = new ArrayList<>();
        private final Map<String, Integer> numbers = new HashMap<>();

        int of(String id) {
            Integer number = numbers.get(id);
            if (number == null) {
                number = ids.size();
                numbers.put(Checks.id(id), number);
                ids.add(id);
            }
            return number;
        }
    }

    /** Collects a scenario, and refuses a bad or repeated figure with {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private final Map<String, Fuzzy> demands = new LinkedHashMap<>();
        private final Map<String, Double> surviving = new LinkedHashMap<>();
        private final LinkTable.Rows links = new LinkTable.Rows();
        private final Numbering linkCenters = new Numbering();
        private final Numbering linkSites = new Numbering();
        private double probability = 1;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets its weight among the scenarios of a case, which need not add up to 1. The default is 1. */
        public Builder probability(double weight) {
            if (!(weight >= 1 / Checks.MAX_AMOUNT && weight <= Checks.MAX_AMOUNT)) {
                throw new IllegalArgumentException("The probability of scenario " + id
                        + " must be above 0 and finite, not " + weight + ": correct it, or leave the scenario out");
            }
            probability = weight;
            return this;
        }

        /** Strikes a site, which then needs this much. */
        public Builder demand(String siteId, Fuzzy demand) {
            Checks.amount("The demand of site " + siteId + " in scenario " + id, demand);
            if (demands.putIfAbsent(Checks.id(siteId), demand) != null) {
                throw givenTwice("the demand of site " + siteId);
            }
            return this;
        }

        /** Leaves a center this share of its capacity or stock. At 0 it has no links. */
        public Builder surviving(String centerId, double share) {
            double left = Checks.share("What survives of center " + centerId + " in scenario " + id, share);
            if (surviving.putIfAbsent(Checks.id(centerId), left) != null) {
                throw givenTwice("what survives of center " + centerId);
            }
            return this;
        }

        /** Gives a pair this link in place of the case's, whether or not the case has one. */
        public Builder link(String centerId, String siteId, Link link) {
            links.add(linkCenters.of(centerId), linkSites.of(siteId), Objects.requireNonNull(link));
            return this;
        }

        /** Takes a pair's link away. */
        public Builder cut(String centerId, String siteId) {
            return link(centerId, siteId, Link.CUT);
        }

        /** Returns the scenario. */
        public Scenario build() {
            return new Scenario(this);
        }

        private IllegalArgumentException givenTwice(String what) {
            return new IllegalArgumentException("Scenario " + id + " gives " + what + " twice: keep one");
        }
    }
}

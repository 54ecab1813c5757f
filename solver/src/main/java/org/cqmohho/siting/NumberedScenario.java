package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;
import org.jspecify.annotations.Nullable;

/** A scenario in the numbers of a case. It takes room only for the places that it names. Immutable. */
final class NumberedScenario {
    /** Null for a case's own demands. */
    private final @Nullable Scenario given;

    private final List<Site> sites;
    private final Places struck;
    private final Places damaged;
    private final Places linkCenters;
    private final Places linkSites;

    /** The places of one of a scenario's lists. */
    private static final class Places {
        static final Places NONE = new Places(new int[0]);

        /** The case's number of each, in the order of the list. */
        final int[] numbers;

        final int[] ascending;
        private final int[] listed;

        Places(int[] numbers) {
            this.numbers = numbers;
            listed = new int[numbers.length];
            ascending = new int[numbers.length];
            for (int at = 0; at < numbers.length; at++) {
                listed[at] = at;
            }
            IntArrays.radixSortIndirect(listed, numbers, false);
            for (int rank = 0; rank < numbers.length; rank++) {
                ascending[rank] = numbers[listed[rank]];
            }
        }

        /** Where in the list a place is, or a negative number. */
        int find(int number) {
            int rank = Arrays.binarySearch(ascending, number);
            return rank < 0 ? rank : listed[rank];
        }
    }

    /** The one scenario of a case that gives none. */
    NumberedScenario(List<Site> sites) {
        this.sites = sites;
        given = null;
        struck = Places.NONE;
        damaged = Places.NONE;
        linkCenters = Places.NONE;
        linkSites = Places.NONE;
    }

    NumberedScenario(
            Scenario given,
            List<Center> centers,
            List<Site> sites,
            Map<String, Integer> centerIndex,
            Map<String, Integer> siteIndex) {
        this.given = given;
        this.sites = sites;
        struck = number(given, "site", given.struck, siteIndex);
        damaged = number(given, "center", given.damaged, centerIndex);
        linkCenters = number(given, "center", given.linkCenters, centerIndex);
        linkSites = number(given, "site", given.linkSites, siteIndex);
        LinkTable links = given.links;
        for (int site = 0; links != null && site < linkSites.numbers.length; site++) {
            for (int entry = links.start(site); entry < links.start(site + 1); entry++) {
                if (Double.isNaN(links.distance(entry))) {
                    CaseChecks.requireCoordinates(
                            centers.get(linkCenters.numbers[links.center(entry)]), sites.get(linkSites.numbers[site]));
                }
            }
        }
    }

    private static Places number(Scenario scenario, String kind, List<String> ids, Map<String, Integer> index) {
        int[] numbers = new int[ids.size()];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = index.getOrDefault(ids.get(at), -1);
            if (numbers[at] < 0) {
                throw new IllegalArgumentException("Scenario " + scenario.id() + " names " + kind + " " + ids.get(at)
                        + ", which the case lacks: add it, or correct the id");
            }
        }
        return numbers.length == 0 ? Places.NONE : new Places(numbers);
    }

    /** The struck sites, ascending, in a new array. */
    int[] sites() {
        int[] all = given == null ? new int[sites.size()] : struck.ascending.clone();
        for (int site = 0; given == null && site < all.length; site++) {
            all[site] = site;
        }
        return all;
    }

    /** Where a site is among {@link #sites}, or a negative number. */
    int rankOf(int site) {
        return given == null ? site : Arrays.binarySearch(struck.ascending, site);
    }

    Fuzzy demand(int site) {
        if (given == null) {
            return sites.get(site).demand();
        }
        int at = struck.find(site);
        return at < 0 ? Fuzzy.ZERO : given.demands.get(at);
    }

    double surviving(int center) {
        int at = damaged.find(center);
        return given == null || at < 0 ? 1 : given.surviving[at];
    }

    /** The link that replaces the case's, of infinite length if it is cut; or null. */
    @Nullable
    Link link(int center, int site) {
        LinkTable links = given == null ? null : given.links;
        int to = linkSites.find(site);
        int from = to < 0 ? -1 : linkCenters.find(center);
        int entry = links == null || from < 0 ? -1 : links.find(from, to);
        return links == null || entry < 0 ? null : links.link(entry);
    }

    /** The centers whose link to a site is replaced or cut, ascending. */
    int[] changedAt(int site) {
        LinkTable links = given == null ? null : given.links;
        int to = linkSites.find(site);
        if (links == null || to < 0) {
            return IntArrays.EMPTY_ARRAY;
        }
        int[] centers = new int[links.start(to + 1) - links.start(to)];
        Arrays.setAll(centers, at -> linkCenters.numbers[links.center(links.start(to) + at)]);
        Arrays.sort(centers);
        return centers;
    }

    /** What a message about it begins with. */
    String prefix() {
        return given == null ? "" : "in " + given + ", ";
    }
}

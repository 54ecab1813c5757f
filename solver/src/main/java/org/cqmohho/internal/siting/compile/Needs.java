package org.cqmohho.internal.siting.compile;

import java.util.Arrays;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * Numbers the demands of a flat model: the struck sites, by scenario and then by site. Under a min-share and split
 * delivery each site is two demands in a row, of which only the second may go short. Immutable.
 */
final class Needs {
    private static final int AXES = 3;

    private final SitingCase sitingCase;

    /** The part of its site's need that each of a site's demands is. */
    private final double[] parts;

    private final boolean lastPartMayGoShort;
    private final int[] firstOfScenario;
    private final int[] scenarios;
    private final int[] sites;

    Needs(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        Question question = sitingCase.question();
        double least = question.minShare();
        lastPartMayGoShort = question.allowsShortage()
                && (least == 0 || (least < 1 && question.delivery().allowsShares()));
        parts = lastPartMayGoShort && least > 0 ? new double[] {least, 1 - least} : new double[] {1};
        int[][] struck = new int[sitingCase.scenarioCount()][];
        firstOfScenario = new int[struck.length + 1];
        for (int scenario = 0; scenario < struck.length; scenario++) {
            struck[scenario] = sitingCase.sitesIn(scenario);
            firstOfScenario[scenario + 1] = firstOfScenario[scenario] + struck[scenario].length;
        }
        sites = new int[firstOfScenario[struck.length]];
        if (sites.length == 0) {
            throw new IllegalArgumentException("No scenario strikes any site: give at least one a demand");
        }
        scenarios = new int[struck.length > 1 ? sites.length : 0];
        for (int scenario = 0; scenario < struck.length; scenario++) {
            System.arraycopy(struck[scenario], 0, sites, firstOfScenario[scenario], struck[scenario].length);
            if (struck.length > 1) {
                Arrays.fill(scenarios, firstOfScenario[scenario], firstOfScenario[scenario + 1], scenario);
            }
        }
    }

    SitingCase sitingCase() {
        return sitingCase;
    }

    int demands() {
        return parts.length * sites.length;
    }

    int demandsPerSite() {
        return parts.length;
    }

    /** A scenario has the demands from this one up to the next scenario's first. */
    int firstDemand(int scenario) {
        return parts.length * firstOfScenario[scenario];
    }

    /** The first demand of a site, or a negative number if the scenario does not strike it. */
    int find(int scenario, int site) {
        return parts.length
                * Arrays.binarySearch(sites, firstOfScenario[scenario], firstOfScenario[scenario + 1], site);
    }

    int scenario(int demand) {
        return scenarios.length == 0 ? 0 : scenarios[demand / parts.length];
    }

    int site(int demand) {
        return sites[demand / parts.length];
    }

    double part(int demand) {
        return parts[demand % parts.length];
    }

    /** What a demand's terms of a sum are multiplied by. */
    double weight(int demand) {
        return part(demand) * sitingCase.probability(scenario(demand));
    }

    /** The need of the demand's whole site. */
    Fuzzy ofSite(int demand) {
        return sitingCase.demand(scenario(demand), site(demand));
    }

    double crispOfSite(int demand) {
        return ofSite(demand).crisp(sitingCase.settings().gmirK());
    }

    /** Each demand's three figures, from each site's. */
    double[] pointsOf(double[] sitePoints) {
        double[] points = new double[AXES * demands()];
        for (int demand = 0; demand < demands(); demand++) {
            System.arraycopy(sitePoints, AXES * site(demand), points, AXES * demand, AXES);
        }
        return points;
    }

    boolean anyMayGoShort() {
        return lastPartMayGoShort;
    }

    boolean mayGoShort(int demand) {
        return lastPartMayGoShort && demand % parts.length == parts.length - 1;
    }

    /** Whether the demands are one set of deliveries, in which each site counts once and in full. */
    boolean areOneSet() {
        return scenarios.length == 0 && parts.length == 1;
    }
}

package org.cqmohho.internal.siting.figures;

import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/** A case's links up to some distance, before any scenario, for those who go through them all. Immutable. */
public interface Links extends ScenarioLinks {
    /** Opens the links of a case. */
    interface Source {
        /** No center reaches beyond {@code farthest} km. */
        Links of(SitingCase sitingCase, double farthest);
    }

    /** The links that hold in a scenario. */
    ScenarioLinks in(int scenario);

    /** The figures of a delivery of this length over a link that gives none of its own. */
    Delivery derived(int site, double km);

    /** Whether any link gives a figure for one of the case's own measures. */
    boolean gives(Goal measure);

    /** Whether every link adds to a sum, other than the distance, what {@link #derived} does for 1 km times its length. */
    boolean isPerKm(Goal measure);

    /** The length of a link that the case allows: quick, and within a ten-billionth of that of its {@link #delivery}. */
    double distance(int center, int site);

    double greatCircle(int center, int site);

    /** The sites' points on the unit sphere, three figures for each. */
    double[] sitePoints();

    /** How far a center lies above the equator's plane, on the unit sphere. */
    double centerHeight(int center);

    double siteHeight(int site);
}

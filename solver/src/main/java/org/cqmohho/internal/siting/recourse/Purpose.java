package org.cqmohho.internal.siting.recourse;

/** What the scenarios are solved for. */
public enum Purpose {
    /** Deliveries, which come as near as they can to a cap that they cannot keep. */
    PLAN,
    /** Cuts that are tight. */
    CUTS,
    /** Cuts that are nearly tight, which takes fewer flows where a cap binds. */
    ROUGH_CUTS
}

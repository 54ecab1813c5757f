package org.cqmohho.internal.siting.analysis;

import java.util.List;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;

/** What the centers that stay open make of the loss of one. Immutable. */
public interface Aftermath {
    /** The plan without the lost center. */
    Plan plan();

    /** By how much a measure grows. */
    double added(Goal measure);

    /** The sites that get less, the neediest first. */
    List<Integer> unserved();

    Fuzzy unservedDemand();

    /** Whether no other deliveries that it may make leave less need unserved. */
    boolean isProved();

    /** The cheapest closed candidate that could take all that is unserved, if one is known. */
    Optional<Center> replacement();
}

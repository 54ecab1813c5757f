package org.cqmohho.internal.siting.model;

import java.util.function.Function;

/**
 * The rule of delivery, as the data that a {@link FlatModel} needs of it.
 *
 * @param leastShare the smallest part of a demand that one link may carry; 1 where demands are served whole
 * @param sideShares how many links a solution may use beyond one for each demand
 * @param linkRule makes the rule for which open links may be used
 */
public record Deliveries(double leastShare, int sideShares, Function<FlatModel, LinkRule> linkRule) {}

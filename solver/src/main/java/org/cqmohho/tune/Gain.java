package org.cqmohho.tune;

import java.util.Optional;

/**
 * By how much a point beats the default in one objective; below 0 where it is worse. Under noise it rests on pairs of
 * measurements that were made in turn, so that drift cancels. Immutable and thread-safe; it allocates nothing.
 *
 * @param amount in the objective's units
 * @param share of the default's value, unless that cannot be told from 0
 */
public record Gain(Estimate amount, Optional<Estimate> share) {}

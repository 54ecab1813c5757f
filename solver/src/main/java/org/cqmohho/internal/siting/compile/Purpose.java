package org.cqmohho.internal.siting.compile;

/**
 * What an analysis may spare a search, beside the question itself.
 *
 * @param stockIsGiven whether the capacities stand for a stock that is already laid in, and adds to no measure
 * @param breaksTies false where a later question settles what this one leaves open
 * @param shortagePrice what each unit of unmet need adds to the first goal, which must be a sum with a column of its own
 */
public record Purpose(boolean stockIsGiven, boolean breaksTies, double shortagePrice) {
    /** That of a user's own question. */
    static final Purpose ANSWER = new Purpose(false, true, 0);
}

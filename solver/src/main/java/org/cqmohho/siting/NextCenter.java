package org.cqmohho.siting;

/**
 * What one more center does for a plan whose centers all stay open. Solving afresh for one more may do better. Immutable
 * and thread-safe.
 *
 * @param center the number of the center to open
 * @param plan the plan with it
 * @param assessment that plan's figures
 */
public record NextCenter(int center, Plan plan, Assessment assessment) {}

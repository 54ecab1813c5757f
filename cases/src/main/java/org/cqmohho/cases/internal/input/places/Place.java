package org.cqmohho.cases.internal.input.places;

import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * What centers and sites have in common, and the row that gave it.
 *
 * @param storedId the id without the zeros or letters that its cell's number format adds
 */
public record Place(
        String id, String storedId, String name, @Nullable Coordinates coordinates, int row) {}

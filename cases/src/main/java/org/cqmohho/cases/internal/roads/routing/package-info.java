/** Routes between a case's places: where they join the roads, closures, and trees of quickest routes. */
@NullMarked
package org.cqmohho.cases.internal.roads.routing;

import org.jspecify.annotations.NullMarked;

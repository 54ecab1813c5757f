/** The road network of one extract and vehicle, as GraphHopper holds it, and its cache. */
@NullMarked
package org.cqmohho.cases.internal.roads.network;

import org.jspecify.annotations.NullMarked;

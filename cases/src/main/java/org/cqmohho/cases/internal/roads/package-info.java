/** A case's links from an OpenStreetMap extract. Nothing here is loaded for a case without roads. */
@NullMarked
package org.cqmohho.cases.internal.roads;

import org.jspecify.annotations.NullMarked;

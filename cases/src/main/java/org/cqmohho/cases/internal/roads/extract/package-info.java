/** Takes what is needed from an OpenStreetMap extract: its roads, and what a map draws. */
@NullMarked
package org.cqmohho.cases.internal.roads.extract;

import org.jspecify.annotations.NullMarked;

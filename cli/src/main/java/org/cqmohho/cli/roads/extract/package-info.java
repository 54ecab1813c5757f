/** Takes what is needed from an OpenStreetMap extract: its roads, and what a map draws. */
@NullMarked
package org.cqmohho.cli.roads.extract;

import org.jspecify.annotations.NullMarked;

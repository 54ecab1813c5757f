/** The tables of centers and of sites. */
@NullMarked
package org.cqmohho.cases.internal.input.places;

import org.jspecify.annotations.NullMarked;

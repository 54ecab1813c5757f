/** Centers that no table lists: at the sites, or on a grid over them. */
@NullMarked
package org.cqmohho.cases.internal.input.candidates;

import org.jspecify.annotations.NullMarked;

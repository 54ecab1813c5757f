/** The non-dominated plans: keeping, thinning and, on small cases, completing them. */
@NullMarked
package org.cqmohho.internal.siting.front;

import org.jspecify.annotations.NullMarked;

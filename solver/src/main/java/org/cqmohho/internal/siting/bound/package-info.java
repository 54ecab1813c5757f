/** Lower bounds by Lagrangian relaxation. */
@NullMarked
package org.cqmohho.internal.siting.bound;

import org.jspecify.annotations.NullMarked;

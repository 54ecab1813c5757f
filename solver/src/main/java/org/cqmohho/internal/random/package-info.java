/** Random streams. */
@NullMarked
package org.cqmohho.internal.random;

import org.jspecify.annotations.NullMarked;

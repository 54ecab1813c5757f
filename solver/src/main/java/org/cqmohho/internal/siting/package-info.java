/** The site selection engine. Internal: the public face is {@code org.cqmohho.siting}. */
@NullMarked
package org.cqmohho.internal.siting;

import org.jspecify.annotations.NullMarked;

/** Which centers to open. */
@NullMarked
package org.cqmohho.internal.siting.sets;

import org.jspecify.annotations.NullMarked;

/** Given the open centers, who serves whom. */
@NullMarked
package org.cqmohho.internal.siting.assign;

import org.jspecify.annotations.NullMarked;

/** Tells which format a file has, and opens its tables. */
@NullMarked
package org.cqmohho.cases.internal.formats;

import org.jspecify.annotations.NullMarked;

/** Tells which format a file has, and opens its tables. */
@NullMarked
package org.cqmohho.cli.formats;

import org.jspecify.annotations.NullMarked;

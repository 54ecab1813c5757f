/** Which column of a table holds which figure of a case, and how its cells are read. */
@NullMarked
package org.cqmohho.cases.internal.input.columns;

import org.jspecify.annotations.NullMarked;

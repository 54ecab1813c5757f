/** Reads a planner's files into a case. */
@NullMarked
package org.cqmohho.cases;

import org.jspecify.annotations.NullMarked;

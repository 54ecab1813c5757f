/**
 * Reads a planner's files into a case: tables, workbooks, GIS files and OpenStreetMap extracts. Start at
 * {@link org.cqmohho.cases.CaseLoader}. The packages under {@code internal} may change in any version.
 */
@NullMarked
package org.cqmohho.cases;

import org.jspecify.annotations.NullMarked;

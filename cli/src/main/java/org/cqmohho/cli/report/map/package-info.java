/** What the report's map lays under a plan: the coast, or else an extract's roads, water and names. */
@NullMarked
package org.cqmohho.cli.report.map;

import org.jspecify.annotations.NullMarked;

/** problem.json, and the points and values that it describes. */
@NullMarked
package org.cqmohho.cli.optimize.problem;

import org.jspecify.annotations.NullMarked;

/** evaluations.csv and run.json, from which a run resumes. */
@NullMarked
package org.cqmohho.cli.optimize.log;

import org.jspecify.annotations.NullMarked;

/**
 * Tuning by measurement: costly problems with noise, today's settings, rules and uneven times. A {@link
 * org.cqmohho.tune.TuningProblem} describes one, and a {@link org.cqmohho.tune.Tuner} searches it.
 */
@NullMarked
package org.cqmohho.tune;

import org.jspecify.annotations.NullMarked;

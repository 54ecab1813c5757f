package org.cqmohho.spark;

import java.io.Serializable;
import org.cqmohho.Problem;

/**
 * A function of one point that can travel to Spark's executors. An executor's tasks share one copy, so it must be
 * thread-safe. A task that is retried calls it again for the same points.
 */
@FunctionalInterface
public interface SparkFunction extends Problem.ConstrainedFunction, Serializable {}

/** Evaluates the points of a search on an Apache Spark cluster. */
@NullMarked
package org.cqmohho.spark;

import org.jspecify.annotations.NullMarked;

/** What a jar of JMH benchmarks holds, and the command that measures one of them. */
@NullMarked
package org.cqmohho.cli.optimize.jmh;

import org.jspecify.annotations.NullMarked;

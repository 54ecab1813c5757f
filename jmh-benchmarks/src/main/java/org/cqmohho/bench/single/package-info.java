/** One objective: speed and quality beside other libraries, and a control loop under a deadline. */
@NullMarked
package org.cqmohho.bench.single;

import org.jspecify.annotations.NullMarked;

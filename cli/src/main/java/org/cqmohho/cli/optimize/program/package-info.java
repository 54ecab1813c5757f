/** Runs copies of the user's program, and survives whatever they do. */
@NullMarked
package org.cqmohho.cli.optimize.program;

import org.jspecify.annotations.NullMarked;

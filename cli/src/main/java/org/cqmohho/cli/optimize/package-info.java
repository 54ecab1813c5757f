/** Optimises a program of the user's: the search, its results and their report. */
@NullMarked
package org.cqmohho.cli.optimize;

import org.jspecify.annotations.NullMarked;

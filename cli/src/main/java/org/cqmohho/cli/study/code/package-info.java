/** Compiles and loads Java classes of the user's: problems and algorithms. */
@NullMarked
package org.cqmohho.cli.study.code;

import org.jspecify.annotations.NullMarked;

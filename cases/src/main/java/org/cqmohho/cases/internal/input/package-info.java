/** Turns tables into a site selection case, and says what is wrong or doubtful in them. */
@NullMarked
package org.cqmohho.cases.internal.input;

import org.jspecify.annotations.NullMarked;

/** A case's scenarios: what each needs, in a long or a wide table, and what it leaves of the centers. */
@NullMarked
package org.cqmohho.cases.internal.input.scenarios;

import org.jspecify.annotations.NullMarked;

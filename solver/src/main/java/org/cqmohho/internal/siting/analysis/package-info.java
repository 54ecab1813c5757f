/** What breaks a plan, and what would help it. It asks the search, and has none of its own. */
@NullMarked
package org.cqmohho.internal.siting.analysis;

import org.jspecify.annotations.NullMarked;

/** What all algorithms share: the rows of a search, evaluation, budgets and stopping rules. */
@NullMarked
package org.cqmohho.internal.search;

import org.jspecify.annotations.NullMarked;

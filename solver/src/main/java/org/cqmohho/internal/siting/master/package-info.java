/**
 * The L-shaped method of Van Slyke and Wets (1969), for models with scenarios: a master problem chooses the centers and
 * their stock, the scenarios answer with cuts, and branching makes the centers whole.
 */
@NullMarked
package org.cqmohho.internal.siting.master;

import org.jspecify.annotations.NullMarked;

/**
 * The second stage of a model with scenarios: once the centers and their stock are chosen, each scenario's best deliveries
 * are a small flow problem, whose duals say what another choice could gain.
 */
@NullMarked
package org.cqmohho.internal.siting.recourse;

import org.jspecify.annotations.NullMarked;

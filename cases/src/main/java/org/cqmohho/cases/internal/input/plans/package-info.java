/** Reads a plan or a layout: for judging it, or as the plan in force. */
@NullMarked
package org.cqmohho.cases.internal.input.plans;

import org.jspecify.annotations.NullMarked;

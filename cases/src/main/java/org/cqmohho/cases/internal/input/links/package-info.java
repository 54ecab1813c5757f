/** The links of a case, as a long table or a wide matrix. */
@NullMarked
package org.cqmohho.cases.internal.input.links;

import org.jspecify.annotations.NullMarked;

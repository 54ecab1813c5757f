/** Workbooks, as ECMA-376 defines them: Transitional and Strict. */
@NullMarked
package org.cqmohho.cases.internal.formats.xlsx;

import org.jspecify.annotations.NullMarked;

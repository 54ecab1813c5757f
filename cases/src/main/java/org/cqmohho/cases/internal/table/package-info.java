/** Reads CSV, workbook and GeoJSON files, as people save them, into rows under a header. */
@NullMarked
package org.cqmohho.cases.internal.table;

import org.jspecify.annotations.NullMarked;

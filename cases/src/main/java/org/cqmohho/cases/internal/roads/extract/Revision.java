package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;

/**
 * One mention of an element in a file, which may mention it again.
 *
 * @param version 0 where it is not known
 * @param deleted whether the mention says that the element is gone
 */
record Revision(ReaderElement element, int version, boolean deleted) {}

/**
 * The files of geographic information systems, and their coordinate systems. A library is named only in the classes
 * that need it, so that a case of points in degrees loads none.
 */
@NullMarked
package org.cqmohho.cases.internal.formats.gis;

import org.jspecify.annotations.NullMarked;

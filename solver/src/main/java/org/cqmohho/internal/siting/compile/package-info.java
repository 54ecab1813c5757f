/** Turns a case and its question into the flat model, settling each variant once, and solutions back into plans. */
@NullMarked
package org.cqmohho.internal.siting.compile;

import org.jspecify.annotations.NullMarked;

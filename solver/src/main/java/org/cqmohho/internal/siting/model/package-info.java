/** A case as flat arrays, and plans on those arrays. */
@NullMarked
package org.cqmohho.internal.siting.model;

import org.jspecify.annotations.NullMarked;

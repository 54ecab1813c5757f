/** The search for one cheap objective of mostly real variables: an evolution strategy beside a coordinate search. */
@NullMarked
package org.cqmohho.internal.algorithm.single;

import org.jspecify.annotations.NullMarked;

/** Numbers and values as text, for messages and files. */
@NullMarked
package org.cqmohho.cases.internal.text;

import org.jspecify.annotations.NullMarked;

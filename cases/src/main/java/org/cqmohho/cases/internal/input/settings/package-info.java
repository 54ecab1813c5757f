/** The model's settings as text: in a file, a sheet or a flag. */
@NullMarked
package org.cqmohho.cases.internal.input.settings;

import org.jspecify.annotations.NullMarked;

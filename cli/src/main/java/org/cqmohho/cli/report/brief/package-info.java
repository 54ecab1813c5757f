/** The words of the one-page brief, for a reader who knows the field but not this program. */
@NullMarked
package org.cqmohho.cli.report.brief;

import org.jspecify.annotations.NullMarked;

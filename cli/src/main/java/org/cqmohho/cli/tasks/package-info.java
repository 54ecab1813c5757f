/** The work of the planning commands, from a plain request to a result. It knows nothing of picocli or the terminal. */
@NullMarked
package org.cqmohho.cli.tasks;

import org.jspecify.annotations.NullMarked;

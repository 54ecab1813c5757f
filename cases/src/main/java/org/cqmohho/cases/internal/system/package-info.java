/** What readers need of the machine: memory, threads and checksums. */
@NullMarked
package org.cqmohho.cases.internal.system;

import org.jspecify.annotations.NullMarked;

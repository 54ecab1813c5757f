/** The arithmetic and checks of a case's figures, which the exported model shares with the code that compiles it. */
@NullMarked
package org.cqmohho.internal.siting.figures;

import org.jspecify.annotations.NullMarked;

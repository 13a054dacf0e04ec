/** Sealant for Jackson 3.1 and later: register a {@link dev.sealant.jackson3.SealantModule}. */
@NullMarked
package dev.sealant.jackson3;

import org.jspecify.annotations.NullMarked;

/** Sealant for Jackson 2.18 and later: register a {@link dev.sealant.jackson.SealantModule}. */
@NullMarked
package dev.sealant.jackson;

import org.jspecify.annotations.NullMarked;

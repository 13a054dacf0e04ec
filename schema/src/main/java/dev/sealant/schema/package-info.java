/** What a shape is exported as, and what can be done with an exported schema. */
@NullMarked
package dev.sealant.schema;

import org.jspecify.annotations.NullMarked;

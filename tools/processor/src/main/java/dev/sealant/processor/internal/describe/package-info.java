/** Carries Javadoc to the place where exports find it. */
@NullMarked
package dev.sealant.processor.internal.describe;

import org.jspecify.annotations.NullMarked;

/** What a match covers, and how it runs. The processor applies the same rules to source code. */
@NullMarked
package dev.sealant.internal.match;

import org.jspecify.annotations.NullMarked;

/** Working with unions in code: exhaustive matching, and narrowing a value to one variant. */
@NullMarked
package dev.sealant.match;

import org.jspecify.annotations.NullMarked;

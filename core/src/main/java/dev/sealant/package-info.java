/** What a model is declared with, and what reading it gives back. */
@NullMarked
package dev.sealant;

import org.jspecify.annotations.NullMarked;

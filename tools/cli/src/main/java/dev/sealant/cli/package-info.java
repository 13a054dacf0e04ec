/** The command line. Only {@link dev.sealant.cli.Main} is public. */
@NullMarked
package dev.sealant.cli;

import org.jspecify.annotations.NullMarked;

/** The scalars and constraints that an application registers, as the engine sees them. */
package dev.sealant.internal.extension;

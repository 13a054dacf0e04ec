/** Decides who binds a type or a property, the engine or Jackson, and why. */
package dev.sealant.internal.binding;

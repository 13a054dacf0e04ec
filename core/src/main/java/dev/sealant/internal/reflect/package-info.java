/** Java types and their members: type variables, constructors, getters and state. */
package dev.sealant.internal.reflect;

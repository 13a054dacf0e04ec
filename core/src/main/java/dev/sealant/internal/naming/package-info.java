/** How variants and enum constants get their tags. */
package dev.sealant.internal.naming;

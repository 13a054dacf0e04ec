/** Regular expressions that mean the same in Java and in ECMAScript's Unicode mode. */
package dev.sealant.schema.internal.regex;

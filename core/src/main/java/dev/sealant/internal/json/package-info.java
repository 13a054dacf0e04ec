/** The kinds of JSON value, and the literals that tags and enum keys are. */
package dev.sealant.internal.json;

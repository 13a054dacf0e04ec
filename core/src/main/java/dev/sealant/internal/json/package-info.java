/** The kinds of JSON value, the literals that tags and enum keys are, and where tags stand. */
package dev.sealant.internal.json;

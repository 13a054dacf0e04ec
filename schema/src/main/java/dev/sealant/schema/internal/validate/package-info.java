/** Checks documents against a schema: everit gives the verdict, and a second walk says why. */
package dev.sealant.schema.internal.validate;

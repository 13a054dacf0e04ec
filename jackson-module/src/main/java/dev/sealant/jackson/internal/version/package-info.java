/**
 * What differs between Jackson 2 and 3 by more than a name. Each adapter has these classes, with
 * the same methods. Not API.
 */
package dev.sealant.jackson.internal.version;

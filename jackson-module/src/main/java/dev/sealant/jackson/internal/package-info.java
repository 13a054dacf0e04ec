/** Parts of the adapter that need none of its other classes. */
package dev.sealant.jackson.internal;

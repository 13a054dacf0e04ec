package dev.sealant.internal.read.object;

import org.jspecify.annotations.Nullable;

/**
 * What a loop has read of an object, at the point where it leaves the rest to the reference.
 *
 * @param start the position of the object's first token
 * @param firstFault the number of faults when the object began
 * @param seen the fields that have been read, by {@link FieldReader#bit}
 * @param values their values, by slot
 * @param bits the same for those that are unboxed
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record PartialObject(
    long start, int firstFault, long seen, @Nullable Object[] values, long[] bits) {}

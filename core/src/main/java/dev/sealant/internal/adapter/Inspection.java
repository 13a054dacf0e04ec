package dev.sealant.internal.adapter;

import dev.sealant.Issue;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value that was read in spite of its faults, so that a validator can check the rest of it.
 *
 * @param value with null, or zero, for each part that could not be read; null if that is the whole
 * @param issues all that the reader found, in document order
 * @param unread the issues that are not about Jakarta's constraints, whose parts have no value
 * @param leftOut the pointers of more parts that have no value, because of a fault inside them
 */
public record Inspection(
    @Nullable Object value, List<Issue> issues, List<Issue> unread, Set<String> leftOut) {}

package dev.sealant.internal.match;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One case of a match.
 *
 * @param guard what a selected value must also satisfy, if anything
 */
public record Case(
    Selector selector,
    @Nullable Predicate<Object> guard,
    Function<Object, ? extends @Nullable Object> handler) {}

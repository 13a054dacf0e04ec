package dev.sealant.maven.internal.bridge;

/** How two versions compare in one direction. */
public record Comparison(
    boolean breaking, boolean undecided, boolean readsDifferently, String report) {}

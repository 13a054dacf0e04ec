package dev.sealant.maven.internal.bridge;

import java.util.List;

/** The text of an export, and what it had to leave out. */
public record Rendering(String text, List<String> warnings) {}

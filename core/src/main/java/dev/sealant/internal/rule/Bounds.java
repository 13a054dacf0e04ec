package dev.sealant.internal.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What some rules come to as plain limits, so that a reader can accept a value with a comparison or
 * two, and need not ask each rule.
 */
public final class Bounds implements KeywordSink {
  private final List<BoundRule> limits = new ArrayList<>();
  private int minSize;
  private int maxSize = Integer.MAX_VALUE;
  private @Nullable Boolean constant;
  private boolean hasSizes;
  private boolean hasOthers;

  public Bounds(List<Rule> rules) {
    for (Rule rule : rules) {
      rule.describe(this);
    }
  }

  public static Bounds of(Rule rule) {
    return new Bounds(List.of(rule));
  }

  /** Whether every value from {@link #minSize} to {@link #maxSize} meets the rules. */
  public boolean onlySizes() {
    return !hasOthers && limits.isEmpty();
  }

  /** Whether every number within {@link #limits} meets the rules. */
  public boolean onlyLimits() {
    return !hasOthers && !hasSizes;
  }

  public int minSize() {
    return minSize;
  }

  public int maxSize() {
    return maxSize;
  }

  public List<BoundRule> limits() {
    return List.copyOf(limits);
  }

  /** The one boolean that the rules allow, if they say. */
  public @Nullable Boolean constant() {
    return constant;
  }

  @Override
  public void constant(boolean value) {
    constant = value;
    hasOthers = true;
  }

  @Override
  public void size(int min, int max) {
    minSize = Math.max(minSize, min);
    maxSize = Math.min(maxSize, max);
    hasSizes = true;
  }

  @Override
  public void bound(BigDecimal limit, boolean lower, boolean inclusive) {
    limits.add(new BoundRule(limit, lower, inclusive));
  }

  @Override
  public void digits(int integer, int fraction) {
    hasOthers = true;
  }

  @Override
  public void pattern(Pattern pattern) {
    hasOthers = true;
  }

  @Override
  public void notOnly(String characters) {
    hasOthers = true;
  }

  @Override
  public void alsoChecked(String what) {
    hasOthers = true;
  }
}

package dev.sealant.internal.scan;

/**
 * What the mapper's parser allows, and so the scanner too. Lengths are taken as bytes, of which a
 * text never has fewer than it has characters.
 *
 * @param documentLength also the least of the limits on a string's length and the number of tokens
 */
public record ParserLimits(int depth, int keyLength, int numberLength, long documentLength) {
  /** Known keys and short numbers are taken with no look at their length. */
  public boolean allowScanning() {
    return keyLength >= Utf8Key.LONGEST && numberLength >= NumberScanner.LONGEST_UNCHECKED;
  }

  public ParserLimits noDeeperThan(int levels) {
    return new ParserLimits(Math.min(depth, levels), keyLength, numberLength, documentLength);
  }
}

package dev.sealant.examples.catalogue;

/**
 * One JSON document of the corpus.
 *
 * @param name its path in the corpus, with a fragment if it is part of a file
 * @param json its text, exactly as it stands there
 * @param verdict what its authors say of it
 */
public record Document(String name, String json, Verdict verdict) {
  /** Whether a document is valid and, if not, what can see the fault. */
  public enum Verdict {
    VALID,
    /** A schema can see the fault. */
    STRUCTURAL,
    /** A key is repeated, which only a parser can see. */
    SYNTACTIC,
    /** Neither can see the fault, and a reader may accept the document. */
    SEMANTIC
  }

  @Override
  public String toString() {
    return name;
  }
}

package dev.sealant;

import dev.sealant.internal.report.Listing;
import java.util.List;

/**
 * Says that the program cannot go on: input that had to be valid was not, or there is a bug.
 *
 * <pre>{@code
 * import static dev.sealant.Panic.panic;
 *
 * int port = settings.containsKey("port") ? settings.get("port") : panic("no port is set");
 * }</pre>
 */
// A call that never returns can stand for any type, which is what these checks warn of.
@SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
public final class Panic extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Issue[] issues;

  /** Reports a bug. */
  public Panic(String message) {
    super(message);
    this.issues = new Issue[0];
  }

  /** Reports invalid input, with a message that lists the issues found in the named subject. */
  public Panic(String subject, List<Issue> issues) {
    super(Listing.of(subject, issues));
    this.issues = issues.toArray(new Issue[0]);
  }

  /** Returns the issues in the input; none where this reports a bug. */
  public List<Issue> issues() {
    return List.of(issues);
  }

  /** Throws a panic with this message. It stands as an expression of any type. */
  public static <T> T panic(String why) {
    throw new Panic(why);
  }

  /** Throws a panic that says that unreachable code was reached. */
  public static <T> T panic() {
    return panic("Unreachable code was reached.");
  }

  /** Throws this throwable as it is, checked or not. */
  public static <T> T panic(Throwable throwable) {
    throw Panic.<RuntimeException>unchecked(throwable);
  }

  @SuppressWarnings("unchecked") // Erasure lets a checked exception through; that is the point.
  private static <X extends Throwable> X unchecked(Throwable throwable) throws X {
    throw (X) throwable;
  }
}

package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.Panic;
import dev.sealant.Rejection;
import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a constructor, a setter or a deserializer has thrown into faults. */
public final class Rejections {
  private static final Pattern KEY = Pattern.compile("\\{[\\w.-]+}");
  private static final int LONGEST = 4 * Phrases.DEFAULT_ECHO_LENGTH;

  /** What is known of the value that was being made. */
  public interface Components {
    /** The pointer of the component with this name in Java; null if there is none. */
    @Nullable String pointerOf(String name);

    /** Whether a message gives away one of the secret values. */
    boolean quotesSecret(String message);

    /** Whether there is a secret anywhere in the value. */
    boolean holdsSecret();
  }

  private Rejections() {}

  /** The faults, with pointers that start at the value that was being made. */
  public static List<Fault> of(
      Throwable thrown, Components components, long position, Messages messages) {
    List<Fault> faults = new ArrayList<>();
    if (thrown instanceof Rejection rejection) {
      for (Map.Entry<String, String> reason : rejection.reasons()) {
        faults.add(of(reason.getKey(), reason.getValue(), components, position));
      }
      return faults;
    } else if (thrown instanceof BrokenRules broken) {
      return broken.findings(messages).stream().map(each -> new Fault("", position, each)).toList();
    } else if (thrown instanceof Panic panic && !panic.issues().isEmpty()) {
      // Another document was checked, so its lines are not this one's.
      panic
          .issues()
          .forEach(issue -> faults.add(new Fault(issue.pointer(), position, Finding.of(issue))));
    } else {
      faults.add(new Fault("", position, messages.rejected(thrown)));
    }
    if (components.holdsSecret()) {
      faults.replaceAll(fault -> fault.saying(fault.finding.withoutValues()));
    }
    return faults;
  }

  private static Fault of(String name, String message, Components components, long position) {
    String pointer = name.isEmpty() ? "" : components.pointerOf(name);
    // A name with no key is kept in the message, which would make no sense without it.
    Text said =
        Text.plain(Echo.escaped(pointer == null ? name + ": " + message : message, LONGEST));
    Text none = Phrase.of("reason.none");
    boolean isKey = KEY.matcher(message).matches();
    Text reason =
        isKey ? said : components.quotesSecret(message) ? none : Text.revealing(said, none);
    Finding finding = Finding.of(Issue.Code.REJECTED, Phrase.of("rejected").part("reason", reason));
    return new Fault(
        Objects.requireNonNullElse(pointer, ""),
        position,
        isKey
            ? finding.saying(new DeclaredMessage(message, Map.of(), false), Text.EMPTY)
            : finding);
  }
}

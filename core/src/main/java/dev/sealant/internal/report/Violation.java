package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.message.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a validator found, at its place on the wire.
 *
 * @param steps the keys and indexes that lead there, each with its aliases after it
 * @param onNull whether the value that was checked is null
 * @param onProperty false for a constraint on a whole class
 */
public record Violation(
    List<List<String>> steps, Finding finding, boolean onNull, boolean onProperty) {
  /** A validator's own words. The arguments are the constraint's name and its attributes. */
  public static Finding finding(String message, Map<String, Object> arguments) {
    return finding(Text.plain(Echo.escaped(message, Integer.MAX_VALUE)), arguments);
  }

  /** For a violation whose message would give away a secret. */
  public static Finding findingWithoutWords(Map<String, Object> arguments) {
    return finding(Phrase.of("reason.none"), arguments);
  }

  private static Finding finding(Text reason, Map<String, Object> arguments) {
    Phrase phrase = Phrase.of("validator").part("reason", reason);
    for (Map.Entry<String, Object> argument : arguments.entrySet()) {
      phrase = phrase.argument(argument.getKey(), argument.getValue());
    }
    return Finding.of(Issue.Code.CONSTRAINT, phrase);
  }

  public Issue issue() {
    return finding.at(
        Pointers.of(steps.stream().<Object>map(keys -> keys.get(0)).toList()), Position.NONE);
  }

  /**
   * The reader's issues and a validator's violations, each fault once. Where both found one, it
   * keeps the reader's place and rule, and gets the validator's words.
   *
   * @param unread the issues of the parts that the validator saw as null or zero
   */
  public static List<Issue> merge(
      List<Issue> issues, List<Issue> unread, List<Violation> violations, int maxIssues) {
    // An object whose constraints were broken was not built, so its constructor had no say.
    Set<Issue> all = new LinkedHashSet<>(issues);
    all.addAll(unread);
    if (all.stream().anyMatch(issue -> issue.rule().equals("limit.issues"))) {
      return capped(List.copyOf(all), maxIssues);
    }
    List<List<String>> gaps =
        unread.stream().map(issue -> Pointers.steps(issue.pointer())).toList();
    List<Violation> left = new ArrayList<>(violations);
    List<Issue> merged = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (Issue issue : all) {
      List<String> place = Pointers.steps(issue.pointer());
      boolean isGap = unread.contains(issue);
      List<Violation> same =
          left.stream()
              .filter(
                  each ->
                      each.onProperty
                          && each.isAt(place)
                          && (!isGap || (each.onNull && isAboutNull(issue))))
              .toList();
      left.removeAll(same);
      if (!same.isEmpty()) {
        covered.add(issue.pointer());
        boolean alone =
            same.size() == 1
                && all.stream().filter(each -> each.pointer().equals(issue.pointer())).count() == 1;
        same.forEach(each -> merged.add(each.inPlaceOf(issue, alone || isGap)));
      } else if (isGap || !covered.contains(issue.pointer())) {
        merged.add(issue);
      }
    }
    left.stream()
        .filter(each -> gaps.stream().noneMatch(each::isWithin))
        .map(Violation::issue)
        .sorted(ORDER)
        .forEach(merged::add);
    return capped(merged, maxIssues);
  }

  /** A validator gives its violations in no order. */
  public static final Comparator<Issue> ORDER =
      Comparator.comparing(Issue::pointer).thenComparing(Issue::message);

  /** The first issues, and then one that says that there are more. */
  public static List<Issue> capped(List<Issue> issues, int maxIssues) {
    List<Issue> real =
        issues.stream().filter(issue -> !issue.rule().equals("limit.issues")).toList();
    if (real.size() <= maxIssues) {
      return issues;
    }
    List<Issue> first = new ArrayList<>(real.subList(0, maxIssues));
    first.add(LimitMessages.tooManyIssues(maxIssues).at("", Position.NONE));
    return first;
  }

  private static boolean isAboutNull(Issue issue) {
    Text found = Finding.of(issue).phrase().parts().get("found");
    return issue.code() == Issue.Code.MISSING_FIELD
        || issue.rule().equals("type.null")
        || (found != null && found.render(Wording.ENGLISH).equals("null"));
  }

  private Issue inPlaceOf(Issue issue, boolean sameRule) {
    Finding readers = Finding.of(issue);
    Finding both =
        sameRule
            ? new Finding(
                readers.code(),
                readers.phrase(),
                finding.text(),
                readers.expected(),
                null,
                readers.wording())
            : finding;
    return both.at(issue.pointer(), Position.of(issue.line(), issue.column()));
  }

  private boolean isAt(List<String> place) {
    return place.size() == steps.size() && isWithin(place);
  }

  /** Whether this is at the place with these steps, or inside it. */
  public boolean isWithin(List<String> place) {
    if (place.size() > steps.size()) {
      return false;
    }
    for (int i = 0; i < place.size(); i++) {
      if (steps.get(i).stream().noneMatch(place.get(i)::equalsIgnoreCase)) {
        return false;
      }
    }
    return true;
  }
}

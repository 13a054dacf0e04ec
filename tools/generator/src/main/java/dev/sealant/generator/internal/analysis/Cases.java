package dev.sealant.generator.internal.analysis;

import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A schema as the cases that its values fall into. A value is valid if it is null and that is
 * allowed, or if it fits a case and the rechecks.
 *
 * @param rechecks the unions that the cases do not get right by themselves
 */
public record Cases(Conjunction schemas, List<Case> list, boolean nullable, Set<Recheck> rechecks) {
  /**
   * Choices that are checked as they are written: a {@code oneOf} whose branches overlap, or those
   * around one.
   *
   * @param branches those of a {@code oneOf} that overlap, if the others need no check
   */
  public record Recheck(List<OpenChoice> choices, List<Subschema> branches) {
    /** Every union and conditional that is still open in a conjunction. */
    static Recheck all(Conjunction schemas) {
      List<OpenChoice> choices = new ArrayList<>();
      for (Subschema part : schemas.parts()) {
        for (Alternatives union : part.keywords().inPlace().unions()) {
          if (!schemas.isDecided(union)) {
            choices.add(new OpenChoice(part, union.exclusive() ? "oneOf" : "anyOf"));
          }
        }
        if (part.keywords().inPlace().condition() != null && !schemas.isDecided(part)) {
          choices.add(new OpenChoice(part, "if"));
        }
      }
      return new Recheck(choices, List.of());
    }

    static Recheck exactlyOne(
        Conjunction schemas, Alternatives union, List<Subschema> overlapping) {
      Subschema holder =
          schemas.parts().stream()
              .filter(part -> part.keywords().inPlace().unions().contains(union))
              .findFirst()
              .orElseThrow();
      // A check of only some branches must name them twice, so it pays only where they are few.
      boolean few = 3 * overlapping.size() < union.branches().size();
      return new Recheck(List.of(new OpenChoice(holder, "oneOf")), few ? overlapping : List.of());
    }
  }

  /** What two schemas that can share a Java type have in common. Null is told at each use. */
  public record Identity(List<Case.Identity> cases, Set<Recheck> rechecks) {}

  public static Cases only(Case single) {
    return new Cases(single.schemas(), List.of(single), false, Set.of());
  }

  public Identity identity() {
    return new Identity(list.stream().map(Case::identity).toList(), rechecks);
  }

  /** The only case, or null if there are more, or none, or more to check. */
  public @Nullable Case single() {
    return list.size() == 1 && rechecks.isEmpty() ? list.get(0) : null;
  }

  /**
   * If the schema has keywords for one kind but no {@code type}, and so takes any value of another
   * kind too: the case of that one kind.
   */
  public @Nullable Case withoutOtherKinds() {
    return list.size() == 2
            && rechecks.isEmpty()
            && list.get(0).sort() == Case.Sort.ONE_KIND
            && list.get(1).sort() == Case.Sort.FREE
            && Collections.disjoint(list.get(0).kinds(), list.get(1).kinds())
        ? list.get(0)
        : null;
  }
}

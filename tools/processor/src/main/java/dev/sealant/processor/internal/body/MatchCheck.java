package dev.sealant.processor.internal.body;

import com.sun.source.tree.Tree;
import dev.sealant.KeySet;
import dev.sealant.internal.match.Coverage;
import dev.sealant.internal.match.Region;
import dev.sealant.match.Match;
import dev.sealant.processor.internal.declare.Hierarchy;
import dev.sealant.shape.Union;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Reports the faults of a match whose chain is in sight. What it cannot see, such as a case for a
 * class in a variable, it takes to cover anything that is missing and to hide nothing.
 */
record MatchCheck(Declarations declarations, SourceRegions regions) {
  private static final String IDLE_CATCH_ALL =
      "This catch-all can never run: the cases cover every value. End the match with exhaustive(), so that a new variant is a fault.";

  /** Checks the match that this call ends. */
  void check(Call end) {
    Deque<List<SourceCase>> cases = new ArrayDeque<>();
    Set<Tree> seen = new HashSet<>();
    Call call = before(end);
    for (;
        call != null && call.is(Match.Cases.class) && seen.add(call.name().path().getLeaf());
        call = before(call)) {
      cases.addFirst(SourceCase.of(call));
    }
    if (call == null || !call.is(Match.class)) {
      return;
    }
    Place place = end.name().place();
    boolean exhaustive = end.is(Match.Cases.class, "exhaustive");
    if (call.takes(KeySet.class) || call.takes(Union.class)) {
      declarations.resolve(
          call.first(),
          declared -> check(new SourceSubject.OfNames(declared), cases, place, exhaustive));
      return;
    }
    TypeElement type =
        regions.elementOf(
            call.is(Match.class, "value")
                ? call.first().type()
                : call.first().constant() instanceof TypeMirror named ? named : null);
    if (type != null && !(call.is(Match.class, "value") && isWidened(type, cases))) {
      check(new SourceSubject.OfType(type, regions), cases, place, exhaustive);
    }
  }

  /** The compiler lets the class of a generic case be wider than its handler's parameter. */
  void checkGenericCase(Call call) {
    TypeElement variant =
        call.first().constant() instanceof TypeMirror named ? Hierarchy.elementOf(named) : null;
    TypeElement parameter =
        call.name().type() instanceof ExecutableType signature
                && signature.getParameterTypes().get(1) instanceof DeclaredType handler
                && !handler.getTypeArguments().isEmpty()
            ? Hierarchy.elementOf(handler.getTypeArguments().get(0))
            : null;
    if (variant != null
        && parameter != null
        && !SourceRegions.ofType(parameter).contains(SourceRegions.ofType(variant))) {
      call.first()
          .place()
          .error(
              "This case is for every %s, but its handler takes only %s."
                  .formatted(variant.getSimpleName(), parameter.getSimpleName()));
    }
  }

  /** Whether a match on one value is over something other than that value's static type. */
  private boolean isWidened(TypeElement type, Collection<List<SourceCase>> cases) {
    Region whole = SourceRegions.ofType(type);
    return type.getQualifiedName().contentEquals(Union.Value.class.getCanonicalName())
        || (Hierarchy.isVariant(type)
            && cases.stream()
                .flatMap(List::stream)
                .map(each -> regions.of(each.constant()))
                .anyMatch(region -> region != null && !whole.contains(region)));
  }

  private static @Nullable Call before(Call call) {
    Expression receiver = call.receiver();
    return receiver == null ? null : receiver.call();
  }

  private static void check(
      SourceSubject subject, Collection<List<SourceCase>> cases, Place end, boolean exhaustive) {
    Region whole = subject.region();
    Coverage coverage = new Coverage(whole, subject.isOpen());
    Comparator<SourceCase> order =
        Comparator.comparing(
            each -> Objects.requireNonNullElse(subject.regionOf(each), whole),
            Region.NARROWEST_FIRST);
    boolean allInSight = true;
    for (SourceCase each :
        cases.stream().flatMap(ofOneCall -> ofOneCall.stream().sorted(order)).toList()) {
      String unknownTag = subject.faultOf(each);
      Region region = subject.regionOf(each);
      if (each.role() == SourceCase.Role.PREDICATE) {
        each.place().error(coverage.addPredicate());
      } else if (unknownTag != null) {
        each.place().error(unknownTag);
      } else if (region == null) {
        allInSight &= each.role() == SourceCase.Role.GUARDED;
      } else {
        each.place()
            .error(
                each.role() == SourceCase.Role.GUARDED
                    ? coverage.addGuarded(region)
                    : coverage.add(region));
      }
    }
    if (exhaustive && allInSight) {
      end.error(coverage.missing());
    } else if (!exhaustive && coverage.leavesNothing()) {
      end.report(Diagnostic.Kind.WARNING, IDLE_CATCH_ALL);
    }
  }
}

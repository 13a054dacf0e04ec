package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tidies the cases of one schema: it joins those that one type can hold, and orders the rest. */
final class CaseMerging {
  private CaseMerging() {}

  static Cases merged(
      Conjunction schemas, List<Case> found, boolean nullable, Set<Cases.Recheck> rechecks) {
    Map<Case.Identity, Case> distinct = new LinkedHashMap<>();
    found.forEach(each -> distinct.putIfAbsent(each.identity(), each));
    List<Case> cases = new ArrayList<>(distinct.values());
    joinConstants(schemas, cases);
    List<Case> all = List.copyOf(cases);
    cases.removeIf(each -> isCovered(each, all));
    // JsonNode has a node for null, so a free case can hold it unless a check would see it.
    boolean nullIsFree = joinFreeCases(cases, nullable && rechecks.isEmpty());
    List<Case> unordered = List.copyOf(cases);
    cases.sort(Comparator.comparingInt(each -> lateness(each, unordered)));
    return new Cases(schemas, List.copyOf(cases), nullable && !nullIsFree, rechecks);
  }

  /** A choice of constants, each perhaps with a description, is one enum. */
  private static void joinConstants(Conjunction schemas, List<Case> cases) {
    List<Case> listed = cases.stream().filter(each -> each.sort() == Case.Sort.CONSTANTS).toList();
    if (listed.size() > 1) {
      Map<Object, Conjunction> constants = new LinkedHashMap<>();
      List<Object> reasons = new ArrayList<>();
      for (Case each : listed) {
        each.constants().forEach(constants::putIfAbsent);
        reasons.addAll(each.identity().reasons());
      }
      cases.add(cases.indexOf(listed.get(0)), Case.ofConstants(schemas, constants, reasons));
      cases.removeAll(listed);
    }
  }

  /** A string or a number adds nothing beside a case that takes them all. */
  private static boolean isCovered(Case narrow, List<Case> cases) {
    return !narrow.isUnconstrained()
        && Stream.of(Kind.STRING, Kind.NUMBER)
            .filter(narrow::is)
            .anyMatch(kind -> cases.stream().anyMatch(it -> it.is(kind) && it.isUnconstrained()));
  }

  /** Joins the cases that take anything of their kinds, and returns whether null is among them. */
  private static boolean joinFreeCases(List<Case> cases, boolean withNull) {
    List<Case> free =
        cases.stream().filter(it -> it.sort() == Case.Sort.FREE && it.isUnconstrained()).toList();
    if (free.isEmpty()) {
      return false;
    }
    Set<Kind> kinds = withNull ? EnumSet.of(Kind.NULL) : EnumSet.noneOf(Kind.class);
    free.forEach(each -> kinds.addAll(each.kinds()));
    cases.removeAll(free);
    Case.Identity identity = new Case.Identity(Case.Sort.FREE, kinds, false, List.of());
    cases.add(new Case(free.get(0).schemas(), identity, Map.of()));
    return withNull;
  }

  /** The first variant that fits wins, so one that takes all of a kind must wait for the others. */
  private static int lateness(Case one, List<Case> cases) {
    if (one.sort() == Case.Sort.FREE) {
      return 2;
    }
    boolean hasRival =
        cases.stream()
            .anyMatch(
                other -> !other.equals(one) && !Collections.disjoint(other.kinds(), one.kinds()));
    return one.isUnconstrained() && hasRival ? 1 : 0;
  }
}

package dev.sealant.generator.internal.naming;

import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Plan;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.SharedSchema;
import dev.sealant.generator.internal.plan.UnionDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Places and names the planned types. No two files, and no two types in one type, have names that
 * differ only in case. A nested type never hides a type that its file might mention.
 */
public final class TypeNamer {
  /** What generated code imports or takes from {@code java.lang}, and the name of its builders. */
  private static final Set<String> IMPORTED =
      Set.of(
          ("List Set Map Optional Objects BigDecimal BigInteger URI UUID LocalDate OffsetDateTime"
                  + " JsonNode JsonProperty JsonValue JsonAnySetter JsonUnwrapped JsonFormat Nullable"
                  + " Exact Satisfies Tag Tagged Layout Unknown Open Size Pattern Min Max DecimalMin"
                  + " DecimalMax Positive PositiveOrZero Negative NegativeOrZero AssertTrue"
                  + " AssertFalse Builder")
              .split(" "));

  /** With its package's folder and {@code .class}, this stays under file systems' 255 bytes. */
  private static final int LONGEST_BINARY_NAME = 200;

  private static final int LONGEST_FILE_NAME = 100;

  private final TypePlacement placement;
  private final Set<String> fileNames = new HashSet<>();
  private final Set<String> exactFileNames = new HashSet<>();

  private TypeNamer(TypePlacement placement) {
    this.placement = placement;
  }

  /** The plan for these types and all that they reach. */
  public static Plan plan(Collection<Declaration> roots) {
    return new TypeNamer(new TypePlacement(roots)).plan();
  }

  private Plan plan() {
    List<Declaration> files = new ArrayList<>(placement.files());
    nameDefinitions(files.stream().filter(file -> file.definition != null).toList());
    for (Declaration file : files) {
      if (file.definition == null) {
        String hint =
            hintOf(Objects.requireNonNull(placement.firstUser(file))) + " " + hintOf(file);
        file.name = Identifiers.numbered(Identifiers.typeName(hint), this::claimFile);
      }
    }
    String holder = Identifiers.numbered("Schemas", this::claimFile);
    files.forEach(this::nameNestedTypes);
    files.stream().flatMap(Declaration::withNested).forEach(this::avoidInheritedNames);
    files.sort(Comparator.comparing(file -> file.name));
    return new Plan(files, nameSharedSchemas(files, holder), holder);
  }

  /** A name that the user chose comes first, then one that needs no change, then the alphabet. */
  private void nameDefinitions(List<Declaration> definitions) {
    List<Declaration> ordered = new ArrayList<>(definitions);
    ordered.sort(
        Comparator.<Declaration, Boolean>comparing(type -> !type.nameIsFixed)
            .thenComparing(type -> type.isMadeUp)
            .thenComparing(type -> !wantedName(type).equals(type.definition))
            .thenComparing(type -> type.definition)
            .thenComparing(type -> type.place));
    for (Declaration type : ordered) {
      type.name = claimFile(wantedName(type)) ? wantedName(type) : "";
    }
    for (Declaration type : ordered) {
      if (type.name.isEmpty()) {
        type.name = Identifiers.numbered(wantedName(type), this::claimFile);
      }
    }
  }

  private static String wantedName(Declaration type) {
    String definition = Objects.requireNonNull(type.definition);
    return type.nameIsFixed ? definition : Identifiers.typeName(definition);
  }

  private static String hintOf(Declaration type) {
    return type.definition != null ? type.definition : hints(type).findFirst().orElseThrow();
  }

  private static Stream<String> hints(Declaration type) {
    return Stream.concat(Stream.ofNullable(type.title), type.nameHints.stream());
  }

  private boolean claimFile(String name) {
    return fileNames.add(name.toLowerCase(Locale.ROOT)) && exactFileNames.add(name);
  }

  private void nameNestedTypes(Declaration owner) {
    owner.nested.forEach(type -> name(type, owner, Set.of()));
    owner.nested.forEach(this::nameNestedTypes);
  }

  private void name(Declaration type, Declaration owner, Set<String> avoided) {
    int room = LONGEST_BINARY_NAME - owner.qualifiedName().length();
    int longest = Math.max(4, Math.min(LONGEST_FILE_NAME, room));
    List<String> candidates = new ArrayList<>();
    hints(type).limit(2).forEach(hint -> candidates.add(Identifiers.typeName(hint)));
    // In GeoJSON, "GeoJSON Point" is a Point.
    String file = owner.topLevel().name;
    if (type.title != null && candidates.get(0).matches(file + "[A-Z].*")) {
      candidates.add(0, Identifiers.typeName(candidates.get(0).substring(file.length())));
    }
    String first = candidates.get(0);
    boolean siblingHasIt = owner.nested.stream().anyMatch(other -> first.equals(other.name));
    if (!siblingHasIt) {
      candidates.add(
          type.title == null ? 1 : candidates.size(),
          owner.name.endsWith(first) ? first + "Value" : owner.name + first);
    }
    candidates.replaceAll(name -> name.substring(0, Math.min(name.length(), longest)));
    Predicate<String> free = name -> !avoided.contains(name) && isFree(name, owner);
    type.name =
        candidates.stream()
            .filter(free)
            .findFirst()
            .orElseGet(() -> Identifiers.numbered(candidates.get(0), free));
  }

  private boolean isFree(String name, Declaration owner) {
    for (Declaration outer = owner; outer != null; outer = outer.owner) {
      if (outer.name.equals(name)) {
        return false;
      }
    }
    return !IMPORTED.contains(name)
        && !exactFileNames.contains(name)
        && owner.nested.stream().noneMatch(sibling -> sibling.name.equalsIgnoreCase(name));
  }

  /**
   * A variant inherits the types that are nested in its unions, and they would hide a type of the
   * same name that it mentions from an enclosing type.
   */
  private void avoidInheritedNames(Declaration variant) {
    if (variant.owner == null || variant.supertypes.isEmpty()) {
      return;
    }
    Set<Declaration> inherited = new HashSet<>();
    collectInherited(variant, inherited);
    List<Declaration> mentioned = new ArrayList<>();
    variant
        .withNested()
        .flatMap(Declaration::uses)
        .map(ValueType::declaration)
        .filter(Objects::nonNull)
        .forEach(mentioned::add);
    // A builder mentions its record, and no name should depend on whether builders are asked for.
    if (variant instanceof RecordDeclaration record
        && record.style == RecordDeclaration.Style.OBJECT) {
      mentioned.add(variant);
    }
    for (Declaration used : mentioned) {
      for (Declaration type = used; type.owner != null; type = type.owner) {
        Set<String> hiding = new HashSet<>();
        for (Declaration other : inherited) {
          if (other != type) {
            hiding.add(other.name);
          }
        }
        if (type.owner != variant && encloses(type.owner, variant) && hiding.contains(type.name)) {
          type.withNested().forEach(inner -> hiding.add(inner.name));
          name(type, type.owner, hiding);
        }
      }
    }
  }

  private static void collectInherited(Declaration type, Set<Declaration> inherited) {
    for (UnionDeclaration union : type.supertypes) {
      inherited.addAll(union.nested);
      collectInherited(union, inherited);
    }
  }

  private static boolean encloses(Declaration outer, Declaration inner) {
    return inner == outer || (inner.owner != null && encloses(outer, inner.owner));
  }

  private static List<SharedSchema> nameSharedSchemas(List<Declaration> files, String holder) {
    Set<SharedSchema> found = new LinkedHashSet<>();
    Deque<Object> pending = new ArrayDeque<>();
    files.stream()
        .flatMap(Declaration::withNested)
        .flatMap(Plan::checksOf)
        .forEach(check -> pending.add(check.keywords()));
    while (!pending.isEmpty()) {
      for (SharedSchema shared : Check.references(pending.remove())) {
        if (found.add(shared)) {
          pending.add(shared.keywords);
        }
      }
    }
    List<SharedSchema> all = new ArrayList<>(found);
    all.sort(Comparator.comparing(shared -> shared.place));
    Set<String> taken = new HashSet<>(List.of(holder.toLowerCase(Locale.ROOT), "satisfies"));
    for (SharedSchema shared : all) {
      shared.name =
          Identifiers.numbered(
              Identifiers.typeName(shared.nameHint),
              name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }
    all.sort(Comparator.comparing(shared -> shared.name));
    return all;
  }
}

package dev.sealant.internal.match;

import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.family.KeptComponents;
import dev.sealant.internal.family.Level;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.naming.DeclaredTags;
import dev.sealant.shape.Union;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags of a sealed type or an enum, as its declaration gives them. */
public final class Tags {

  private static final ClassValue<Tags> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Tags computeValue(Class<?> type) {
          return new Tags(type);
        }
      };

  private final Class<?> type;
  private final @Nullable Family family;
  private final String union;

  /** What each tag or alias stands for, at every level of the whole union. */
  private final Map<String, Set<Selector>> owners = new HashMap<>();

  private final List<String> written = new ArrayList<>();
  private final List<Level.Member> path;
  private boolean hasUnknown;

  private Tags(Class<?> type) {
    this.type = type;
    this.family = Family.of(type);
    if (family != null) {
      this.union = family.root().type().getSimpleName();
      this.path = family.pathOf(type);
      add(family.root());
    } else if (type.isEnum()) {
      this.union = type.getSimpleName();
      this.path = List.of();
      addConstants(type);
    } else {
      throw new Panic(
          Regions.nameOf(type)
              + " has no tags: it is no enum, and in no union that Sealant reads.");
    }
  }

  public static Tags of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private void add(Level level) {
    for (Level.Member member : level.members()) {
      hasUnknown |= member.unknown() || member.prefix() != null;
      if (!member.unknown()) {
        add(namesOf(member), new Selector.Type(member.type()));
      }
      if (member.inner() != null) {
        add(member.inner());
      } else if (member.type().isEnum()) {
        addConstants(member.type());
      }
    }
  }

  private void addConstants(Class<?> enumType) {
    for (Object constant : enumType.getEnumConstants()) {
      add(namesOf((Enum<?>) constant), new Selector.Value(constant));
    }
  }

  private void add(List<String> names, Selector owner) {
    written.add(names.get(0));
    names.forEach(name -> owners.computeIfAbsent(name, unused -> new HashSet<>()).add(owner));
  }

  private static List<String> namesOf(Level.Member member) {
    return member.tags().isEmpty()
        ? List.of(member.prefix() == null ? member.type().getSimpleName() : member.prefix() + "*")
        : member.tags().stream().map(Literal::text).toList();
  }

  private static List<String> namesOf(Enum<?> constant) {
    return DeclaredTags.of(constant).stream().map(Literal::text).toList();
  }

  /** The tags that tell the type's own variants or constants apart. */
  public List<String> listed() {
    if (family == null || type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(each -> namesOf((Enum<?>) each).get(0))
          .toList();
    }
    return family.membersWithin(type).stream()
        .filter(member -> !member.unknown())
        .map(member -> namesOf(member).get(0))
        .toList();
  }

  /** The one variant or constant that has a tag, or else a {@link Panic}. */
  Selector select(String tag) {
    Set<Selector> all = owners.get(tag);
    if (all == null) {
      throw new Panic(MatchMessages.unknownTag(tag, union, written));
    }
    Selector first = all.iterator().next();
    // A sealed class that is not abstract has a tag which its subclasses don't share.
    boolean parent =
        first instanceof Selector.Type own
            && own.type().isSealed()
            && !own.type().isEnum()
            && !Modifier.isAbstract(own.type().getModifiers());
    if (all.size() > 1 || parent) {
      throw new Panic(MatchMessages.ambiguousTag(tag, union));
    }
    return first;
  }

  /** Whether a value has a tag at any level. A tag that it could never have is a {@link Panic}. */
  public static boolean has(Object value, String tag) {
    if (value instanceof Union.Value own) {
      return new UnionSubject(own.union()).select(tag).test().test(own);
    } else if (value instanceof Open<?> open) {
      return open.known()
          .map(known -> namesOf(known).contains(tag))
          .orElseGet(() -> open.raw().equals(tag));
    }
    Tags tags = of(value);
    if (!tags.hasUnknown && !tags.owners.containsKey(tag)) {
      throw new Panic(MatchMessages.unknownTag(tag, tags.union, tags.written));
    }
    return tags.levels(value).stream().anyMatch(names -> names.contains(tag));
  }

  /** The innermost tag of a value. */
  public static String tagOf(Object value) {
    if (value instanceof Union.Value own) {
      return own.tag();
    } else if (value instanceof Open<?> open) {
      return open.raw();
    }
    List<List<String>> levels = of(value).levels(value);
    return levels.get(levels.size() - 1).get(0);
  }

  private static Tags of(@Nullable Object value) {
    if (value == null) {
      throw new Panic("null has no tag.");
    }
    return of(Regions.typeOf(value));
  }

  /** The names of a value at each level, outermost first. */
  private List<List<String>> levels(Object value) {
    List<List<String>> levels = new ArrayList<>();
    Level level = family == null ? null : family.root();
    for (Level.Member member : path) {
      boolean keepsTag =
          level != null && type.isRecord() && (member.unknown() || member.prefix() != null);
      levels.add(
          keepsTag
              ? keptTag(value, Objects.requireNonNull(level), member)
                  .map(List::of)
                  .orElse(namesOf(member))
              : namesOf(member));
      level = member.inner();
    }
    if (value instanceof Enum<?> constant) {
      levels.add(namesOf(constant));
    }
    return levels;
  }

  private Optional<String> keptTag(Object value, Level level, Level.Member member) {
    RecordComponent component = KeptComponents.of(type, level.tagging(), member.unknown()).tag();
    if (component == null) {
      return Optional.empty();
    }
    try {
      Method accessor = component.getAccessor();
      accessor.trySetAccessible();
      return Optional.ofNullable(accessor.invoke(value)).map(Object::toString);
    } catch (IllegalAccessException e) {
      throw new Panic(
          type.getSimpleName() + " is not accessible. Open its package to the module dev.sealant.");
    } catch (InvocationTargetException e) {
      return Panic.panic(e.getTargetException());
    }
  }
}

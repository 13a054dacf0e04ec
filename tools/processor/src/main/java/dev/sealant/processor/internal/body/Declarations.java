package dev.sealant.processor.internal.body;

import com.sun.source.tree.Tree;
import dev.sealant.KeySet;
import dev.sealant.processor.internal.declare.Hierarchy;
import dev.sealant.processor.internal.declare.Level;
import dev.sealant.shape.Union;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key set or runtime union that an expression stands for. A final field of another class
 * counts too, whichever of the two the compiler analyses first, so the answer may come later.
 */
final class Declarations {
  private final Map<Element, Declared> known = new HashMap<>();
  private final Map<Element, List<Consumer<Declared>>> waiting = new HashMap<>();

  void define(Element field, Expression initializer) {
    resolve(
        initializer,
        declared -> {
          known.put(field, declared);
          List<Consumer<Declared>> users = waiting.remove(field);
          if (users != null) {
            users.forEach(user -> user.accept(declared));
          }
        });
  }

  /** Calls back once the declaration has been seen, or never. The callback must not read trees. */
  void resolve(@Nullable Expression expression, Consumer<Declared> user) {
    Set<Tree> seen = new HashSet<>();
    Expression current = expression;
    while (current != null && isOurs(current) && seen.add(current.path().getLeaf())) {
      Call call = current.call();
      if (call == null) {
        await(current.origin().element(), user);
        return;
      } else if (!call.is(KeySet.class, "named", "describe")) {
        Optional.ofNullable(call.is(Union.Builder.class, "build") ? union(call) : keySet(call))
            .ifPresent(user);
        return;
      }
      current = call.receiver();
    }
  }

  private static boolean isOurs(Expression expression) {
    TypeElement type = Hierarchy.elementOf(expression.type());
    return type != null
        && Stream.of(KeySet.class, Union.class)
            .map(Class::getName)
            .anyMatch(type.getQualifiedName()::contentEquals);
  }

  private void await(@Nullable Element variable, Consumer<Declared> user) {
    Declared declared = known.get(variable);
    if (declared != null) {
      user.accept(declared);
    } else if (variable != null && variable.getKind() == ElementKind.FIELD) {
      waiting.computeIfAbsent(variable, unused -> new ArrayList<>()).add(user);
    }
  }

  static boolean makesKeySet(Call call) {
    return call.is(KeySet.class, "of", "keysOf", "from", "numbered");
  }

  private static @Nullable Declared keySet(Call call) {
    if (!makesKeySet(call)) {
      return null;
    }
    Map<String, String> names = new LinkedHashMap<>();
    if (call.takes(Class.class)) {
      TypeElement type =
          call.first().constant() instanceof TypeMirror named ? Hierarchy.elementOf(named) : null;
      if (type == null) {
        return null;
      }
      for (Level.Member constant : Level.ofEnum(type).members()) {
        constant.tags().forEach(tag -> names.put(tag.text(), constant.tags().get(0).text()));
      }
      return new Declared(null, names, Map.of(), Declared.Values.DISTINCT);
    }
    List<Expression> keys = call.names();
    if (keys == null) {
      return null;
    }
    keys.forEach(key -> names.put(key.string(), key.string()));
    Declared.Values values =
        call.is(KeySet.class, "entriesOf")
            ? Declared.Values.UNKNOWN
            : call.is(KeySet.class, "numbered")
                ? Declared.Values.DISTINCT
                : Declared.Values.THE_KEYS;
    return new Declared(null, names, Map.of(), values);
  }

  private static @Nullable Declared union(Call build) {
    List<Call> chain = builderChain(build);
    String union = chain.isEmpty() ? null : chain.get(0).first().string();
    if (union == null) {
      return null;
    }
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, List<String>> fields = new HashMap<>();
    List<String> last = new ArrayList<>();
    for (Call call : chain) {
      List<Expression> tags = tagsOf(call);
      if (tags == null) {
        return null;
      }
      for (Expression tag : tags) {
        last = new ArrayList<>();
        names.put(tag.string(), tag.string());
        fields.put(tag.string(), last);
      }
      if (call.is(Union.Builder.class, "field", "optionalField")) {
        last.add(Objects.requireNonNullElse(call.first().string(), "?"));
      }
    }
    return new Declared(union, names, fields, Declared.Values.UNKNOWN);
  }

  /**
   * The calls from {@code Union.builder} on; none if a variable holds the builder, which can
   * change.
   */
  static List<Call> builderChain(Call build) {
    Deque<Call> chain = new ArrayDeque<>();
    for (Call call = build; call != null; ) {
      chain.addFirst(call);
      if (call.is(Union.class, "builder")) {
        return List.copyOf(chain);
      }
      Expression receiver = call.receiver();
      call = receiver != null && call.is(Union.Builder.class) ? Call.of(receiver) : null;
    }
    return List.of();
  }

  /** The tags that one call to a builder adds, or null if they are not constants. */
  static @Nullable List<Expression> tagsOf(Call call) {
    if (call.is(Union.Builder.class, "variant")) {
      return call.first().string() == null ? null : call.arguments();
    }
    return call.is(Union.Builder.class, "variants") ? call.names() : List.of();
  }
}

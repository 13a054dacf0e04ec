package dev.sealant.internal.keyset;

import dev.sealant.Checked;
import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.internal.shape.Signatures;
import dev.sealant.shape.Shape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link KeySet}. */
public final class OptionKeySet<T> implements KeySet<T>, KeySetForm.Options, Serializable {
  private static final long serialVersionUID = 1L;
  private static final String UNNAMED = "key";

  private final String name;
  private final Option[] options;
  private final HashMap<String, T> byKey = new HashMap<>();
  private final HashMap<Object, String> byValue = new HashMap<>();

  private OptionKeySet(String name, List<Option> options) {
    this.name = name;
    this.options = options.toArray(new Option[0]);
    for (Option option : options) {
      byValue.putIfAbsent(option.value(), option.key().text());
      for (Literal key : option.keys()) {
        T earlier = byKey.put(key.text(), valueOf(option));
        if (earlier != null && (key.equals(option.key()) || !earlier.equals(option.value()))) {
          throw new Panic(MatchMessages.repeatedKey(key.text()));
        }
      }
    }
  }

  public static <E extends Enum<E>> KeySet<E> ofEnum(Class<E> type, List<Option> options) {
    return new OptionKeySet<>(type.getSimpleName(), options);
  }

  public static <T> KeySet<T> of(Collection<String> keys, Function<String, T> value) {
    return new OptionKeySet<>(
        UNNAMED, keys.stream().map(key -> Option.of(new Literal(key), value.apply(key))).toList());
  }

  @SuppressWarnings("unchecked") // The factories take only options whose values are of this type.
  private T valueOf(Option option) {
    return (T) option.value();
  }

  @Override
  public List<Option> options() {
    return List.of(options);
  }

  @Override
  public List<String> keys() {
    return Arrays.stream(options).map(option -> option.key().text()).toList();
  }

  @Override
  public List<T> values() {
    return Arrays.stream(options).map(this::valueOf).toList();
  }

  @Override
  public boolean contains(String key) {
    return byKey.containsKey(key);
  }

  @Override
  public T parse(String key) {
    T value = byKey.get(key);
    if (value == null) {
      throw new Panic(name, check(key).issues());
    }
    return value;
  }

  @Override
  public Optional<T> tryParse(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  @Override
  public Checked<T> check(String key) {
    T value = byKey.get(key);
    if (value != null) {
      return new Checked.Valid<>(value);
    }
    Finding finding = Messages.DEFAULT.unknownValue(Found.of(key), name, options());
    return new Checked.Invalid<>(List.of(finding.at("", Position.NONE)));
  }

  @Override
  public String keyOf(T value) {
    String key = byValue.get(value);
    if (key == null) {
      throw new Panic(Echo.quoted(String.valueOf(value)) + " has no key in this key set.");
    }
    return key;
  }

  @Override
  public KeySet<T> describe(String key, String description) {
    List<Option> described = new ArrayList<>(options());
    int index = indexOf(key);
    Option option = options[index];
    Doc doc =
        new Doc(Objects.requireNonNull(description, "description"), option.doc().deprecated());
    described.set(index, new Option(option.keys(), option.value(), doc));
    return new OptionKeySet<>(name, described);
  }

  @Override
  public Optional<String> descriptionOf(String key) {
    return Optional.ofNullable(options[indexOf(key)].doc().description());
  }

  private int indexOf(String key) {
    for (int i = 0; i < options.length; i++) {
      if (options[i].keys().stream().anyMatch(each -> each.text().equals(key))) {
        return i;
      }
    }
    throw new Panic(MatchMessages.unknownKey(key, keys()));
  }

  @Override
  public KeySet<T> named(String newName) {
    return new OptionKeySet<>(newName, options());
  }

  @Override
  public Shape shape() {
    List<Option> written =
        options().stream()
            .map(each -> new Option(List.of(each.key()), each.value(), each.doc()))
            .toList();
    return new FormShape(name, form(options()), () -> form(written));
  }

  /** The same keys, each standing for itself. */
  public KeySet<?> asKeys() {
    return new OptionKeySet<>(
        name,
        options().stream()
            .map(each -> new Option(each.keys(), each.key().value(), each.doc()))
            .toList());
  }

  private Form form(List<Option> choices) {
    Form choice = ChoiceForm.of(name, choices);
    return name.equals(UNNAMED)
        ? choice
        : new NamedForm(new Definition(name, id(), null, Doc.NONE, () -> choice));
  }

  private String id() {
    return Signatures.id(name, Doc.NONE, ChoiceForm.of(name, options()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionKeySet<?> that
        && name.equals(that.name)
        && Arrays.equals(options, that.options);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(options);
  }

  @Override
  public String toString() {
    return name + keys();
  }
}

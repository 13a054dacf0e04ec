package dev.sealant.internal.model;

import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A form with a name: a record, enum, union or variant. It is filled in after it is made, so that
 * it can refer to itself, and never changes once its shape is handed out. Within one form, one
 * definition is one object.
 */
public final class Definition {
  /**
   * Where a definition comes from, if its Java type is generic.
   *
   * @param template the same type over its own variables, which are {@link AnyForm}s with a
   *     parameter; a template's template is itself
   */
  public record Generic(Definition template, List<String> parameters, List<Form> arguments) {}

  /** Ends the id of a type that is read leniently, and may be read strictly elsewhere. */
  public static final String LENIENT = "#lenient";

  private final String name;
  private final String id;
  private final @Nullable Class<?> type;
  private Doc doc;
  private @Nullable Supplier<Form> source;
  private @Nullable Form form;
  private @Nullable Generic generic;

  public Definition(
      String name, String id, @Nullable Class<?> type, Doc doc, Supplier<Form> source) {
    this.name = name;
    this.id = id;
    this.type = type;
    this.doc = doc;
    this.source = source;
  }

  /** The simple name with its arguments, such as {@code Result<Job,String>}. It may clash. */
  public String name() {
    return name;
  }

  /**
   * The qualified name with its arguments and their constraints. Two definitions with one id, from
   * any shapes of one mapper and direction, have the same form.
   */
  public String id() {
    return id;
  }

  /** The Java class, unless it was defined at run time. */
  public @Nullable Class<?> type() {
    return type;
  }

  public Doc doc() {
    return doc;
  }

  public Form form() {
    if (form == null) {
      Supplier<Form> pending = source;
      if (pending == null) {
        throw new Panic(name + " stands for itself, with no object or array in between.");
      }
      source = null;
      form = pending.get();
    }
    return form;
  }

  public @Nullable Generic generic() {
    return generic;
  }

  /** Only for the code that made this definition, before it hands it out. */
  public void setGeneric(Generic generic) {
    this.generic = generic;
  }

  /** Only for the code that made this definition, before it hands it out. */
  public void setDoc(Doc doc) {
    this.doc = doc;
  }

  @Override
  public String toString() {
    return name;
  }
}

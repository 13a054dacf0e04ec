package dev.sealant.internal.document;

import dev.sealant.Explanation;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Deriver;
import dev.sealant.internal.engine.RootWrapping;
import dev.sealant.internal.engine.TypeReader;
import dev.sealant.internal.keyset.OptionKeySet;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.shape.Shape;
import java.lang.reflect.AnnotatedParameterizedType;
import org.jspecify.annotations.Nullable;

/** Makes what an adapter's {@code Sealant} class hands out. */
public final class Validators {
  private Validators() {}

  public static <T> JsonValidator<T> of(Documents documents, TypeUse type) {
    TypeReader reader = new TypeReader(type, true);
    TypeReader unwrapped = new TypeReader(type);
    return new DocumentValidator<>(
        documents,
        type.name(),
        host -> reader.with(documents.reading(), host),
        documents.reading().rootName(type) == null
            ? null
            : host -> unwrapped.with(documents.reading(), host),
        () -> documentShape(documents, type));
  }

  private static Shape documentShape(Documents documents, TypeUse type) {
    FormShape value =
        new FormShape(
            type.name(),
            Deriver.derive(type, documents.reading(), true),
            () -> Deriver.derive(type, documents.writing(), true));
    return new FormShape(
        type.name(),
        RootWrapping.around(value.input(), type, documents.reading()),
        () -> RootWrapping.around(value.output(), type, documents.writing())) {
      @Override
      public Shape nested() {
        return value;
      }
    };
  }

  public static JsonValidator<Object> of(Documents documents, Shape shape) {
    Form form = FormShape.of(shape).input();
    return new DocumentValidator<>(
        documents,
        shape.name(),
        host ->
            RootReader.of(
                shape.name(), form, documents.settings(), documents.reading().features(), host),
        null,
        () -> shape);
  }

  public static Explanation explain(Documents documents, TypeUse type) {
    return Deriver.explain(type, documents.reading());
  }

  /** The type that a subclass of a one-argument class, such as a type reference, names. */
  public static @Nullable TypeUse argumentOf(Object reference) {
    return reference.getClass().getAnnotatedSuperclass()
                instanceof AnnotatedParameterizedType parent
            && reference.getClass().getSuperclass().getSuperclass() == Object.class
        ? Types.of(parent.getAnnotatedActualTypeArguments()[0])
        : null;
  }

  /** An enum's keys to a mapper. Those that it writes count where a creator does its reading. */
  public static <E extends Enum<E>> KeySet<E> keySet(Documents documents, Class<E> type) {
    Mapping reading = documents.reading();
    return OptionKeySet.ofEnum(
        type,
        Deriver.options(
            type, reading.hasOwnBinding(TypeUse.of(type)) ? documents.writing() : reading));
  }
}

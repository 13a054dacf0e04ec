package dev.sealant.internal.document;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.shape.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link JsonValidator}. */
public final class DocumentValidator<T> implements JsonValidator<T> {
  /** Compiles the reader, at the first document. */
  public interface Compilation {
    RootReader compile(Host host) throws IOException;
  }

  private final String name;
  private final Documents documents;
  private final DocumentReader reader;
  private final DocumentReader values;
  private final ScanningReader scanning;
  private final Supplier<Shape> shapeSource;
  private volatile @Nullable Shape shape;

  /** Where documents are wrapped, {@code unwrapped} reads an array's items and Java values. */
  public DocumentValidator(
      Documents documents,
      String name,
      Compilation compilation,
      @Nullable Compilation unwrapped,
      Supplier<Shape> shape) {
    this.name = name;
    this.documents = documents;
    this.reader = new DocumentReader(documents, compilation);
    this.values = unwrapped == null ? reader : new DocumentReader(documents, unwrapped);
    this.scanning = new ScanningReader(documents, reader);
    this.shapeSource = shape;
  }

  @Override
  public T parse(String json) {
    return orPanic(check(json));
  }

  @Override
  public T parse(byte[] json) {
    return orPanic(check(json));
  }

  @Override
  public T parse(InputStream json) {
    return orPanic(check(json));
  }

  @Override
  public Optional<T> tryParse(String json) {
    return typed(scanning.text(json, true)).toOptional();
  }

  @Override
  public Optional<T> tryParse(byte[] json) {
    return typed(scanning.bytes(json, 0, json.length, true)).toOptional();
  }

  @Override
  public Optional<T> tryParse(InputStream json) {
    return typed(scanning.stream(json, true)).toOptional();
  }

  @Override
  public Checked<T> check(String json) {
    return typed(scanning.text(json, false));
  }

  @Override
  public Checked<T> check(byte[] json) {
    return typed(scanning.bytes(json, 0, json.length, false));
  }

  @Override
  public Checked<T> check(InputStream json) {
    return typed(scanning.stream(json, false));
  }

  @Override
  public Checked<T> checkTree(Object tree) {
    return typed(readerOf(tree).tree(tree, false));
  }

  @Override
  public boolean accepts(String json) {
    return scanning.text(json, true).isValid();
  }

  @Override
  public boolean acceptsTree(Object tree) {
    return readerOf(tree).tree(tree, true).isValid();
  }

  @Override
  public Stream<Checked<T>> checkLines(InputStream jsonLines) {
    return StreamSupport.stream(new Lines(jsonLines, reader, scanning, documents), false)
        .map(this::typed);
  }

  @Override
  public Stream<Checked<T>> checkItems(InputStream jsonArray) {
    Items items = new Items(jsonArray, values, documents);
    return StreamSupport.stream(items, false).onClose(items::close).map(this::typed);
  }

  @Override
  public JsonValidator<T> forTag(@Nullable String tag) {
    return new DocumentValidator<>(
        documents,
        name,
        host -> reader.root(host).forTag(name, tag),
        null,
        () -> FormShape.of(shape()).forTag(tag));
  }

  @Override
  public Shape shape() {
    Shape known = shape;
    if (known == null) {
      // A faulty default shows only when the reader is compiled, and must not reach a schema.
      reader.text("", true);
      known = shapeSource.get();
      shape = known;
    }
    return known;
  }

  /** A {@code JsonNode} stands for a document, and anything else for a Java value. */
  private DocumentReader readerOf(Object tree) {
    return tree instanceof Iterable && !(tree instanceof Collection) ? reader : values;
  }

  private T orPanic(Checked<T> checked) {
    if (checked instanceof Checked.Valid<T> valid) {
      return valid.value();
    }
    throw new Panic(name, checked.issues());
  }

  @SuppressWarnings("unchecked") // The reader was derived from T.
  private Checked<T> typed(Checked<Object> checked) {
    return (Checked<T>) documents.settings().messages().worded(checked);
  }

  @Override
  public String toString() {
    return "JsonValidator<" + name + ">";
  }

  public Documents documents() {
    return documents;
  }
}

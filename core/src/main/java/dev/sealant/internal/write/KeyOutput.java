package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Turns the scalar that a writer gives into a map's key. */
record KeyOutput(Output out, Object original) implements Output {
  @Override
  public void string(String value) throws IOException {
    out.key(value);
  }

  @Override
  public void integer(long value) throws IOException {
    out.key(Long.toString(value));
  }

  @Override
  public void number(double value) throws IOException {
    out.key(Double.toString(value));
  }

  @Override
  public void number(Number value) throws IOException {
    out.key(value.toString());
  }

  @Override
  public void decimal(String text) throws IOException {
    out.key(text);
  }

  @Override
  public void bool(boolean value) throws IOException {
    out.key(Boolean.toString(value));
  }

  @Override
  public void embedded(@Nullable Object value) throws IOException {
    if (!(value instanceof byte[] bytes)) {
      throw noKey();
    }
    out.key(Base64.getEncoder().encodeToString(bytes));
  }

  @Override
  public void foreign(ForeignForm.Binding binding, Object value) throws IOException {
    out.foreignKey(binding, value);
  }

  @Override
  public void foreignKey(ForeignForm.Binding binding, Object key) throws IOException {
    out.foreignKey(binding, key);
  }

  @Override
  public Mapping mapping() {
    return out.mapping();
  }

  @Override
  public void startObject(@Nullable Object value) {
    throw noKey();
  }

  @Override
  public void endObject() {
    throw noKey();
  }

  @Override
  public void startArray(@Nullable Object value) {
    throw noKey();
  }

  @Override
  public void endArray() {
    throw noKey();
  }

  @Override
  public void key(String key) {
    throw noKey();
  }

  @Override
  public void nul() {
    throw noKey();
  }

  @Override
  public void tree(Object tree) {
    throw noKey();
  }

  @Override
  public boolean treeHas(Object tree, String key) {
    throw noKey();
  }

  @Override
  public Cursor capture(Writing writing) {
    throw noKey();
  }

  private WriteFailure noKey() {
    return WriteFailure.of(
        "a "
            + original.getClass().getSimpleName()
            + " is no string, number or boolean, so it cannot be a key.");
  }
}

package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.token.Key;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an enum's key or a variant's tag. */
final class ChoiceWriter implements Writer {
  private final ChoiceForm form;

  /** The key of each option; null if it is no string. */
  private final @Nullable Key[] texts;

  private final Object[] values;
  private final Object[] literals;
  private final Map<Object, Integer> indexes = new HashMap<>();

  ChoiceWriter(ChoiceForm form) {
    this.form = form;
    this.values = new Object[form.options().size()];
    this.literals = new Object[values.length];
    this.texts = new Key[values.length];
    for (int i = 0; i < values.length; i++) {
      Option option = form.options().get(i);
      values[i] = option.value();
      literals[i] = option.key().value();
      texts[i] = literals[i] instanceof String text ? new Key(text) : null;
      indexes.putIfAbsent(option.value(), i);
    }
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // Only a guess, which is checked: options are in that order.
  public void write(Object value, Output out, int room) throws IOException {
    int index = value instanceof Enum<?> constant ? constant.ordinal() : 0;
    if (index >= values.length || values[index] != value) {
      index = indexes.getOrDefault(value, -1);
    }
    if (index < 0) {
      throw WriteFailure.of(
          Echo.quoted(value.toString())
              + " is not one of "
              + form.literals().stream().map(Literal::text).toList()
              + ".");
    }
    write(index, out);
  }

  void write(int index, Output out) throws IOException {
    Key text = texts[index];
    if (text != null) {
      out.string(text);
    } else {
      ScalarWriter.LITERAL.write(literals[index], out, 0);
    }
  }

  /** The first option's key, if it is a string. */
  @Nullable Key firstText() {
    return texts[0];
  }
}

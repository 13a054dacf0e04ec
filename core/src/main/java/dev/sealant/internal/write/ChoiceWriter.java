package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Literal;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes an enum's key or a variant's tag. */
final class ChoiceWriter implements Writer {
  private final ChoiceForm form;
  private final Keys texts;
  private final Object[] values;
  private final Object[] literals;
  private final Map<Object, Integer> indexes = new HashMap<>();

  ChoiceWriter(ChoiceForm form) {
    this.form = form;
    this.values = new Object[form.options().size()];
    this.literals = new Object[values.length];
    List<String> keys = new ArrayList<>();
    for (Option option : form.options()) {
      values[keys.size()] = option.value();
      literals[keys.size()] = option.key().value();
      indexes.putIfAbsent(option.value(), keys.size());
      keys.add(option.key().text());
    }
    this.texts = new Keys(keys, false);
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
    if (literals[index] instanceof String) {
      out.string(texts, index);
    } else {
      ScalarWriter.LITERAL.write(literals[index], out, 0);
    }
  }
}

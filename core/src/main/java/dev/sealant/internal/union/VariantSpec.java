package dev.sealant.internal.union;

import dev.sealant.internal.doc.Doc;
import dev.sealant.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A variant as it was declared. */
record VariantSpec(String tag, Doc doc, List<FieldSpec> fields) {
  /**
   * A field as it was declared.
   *
   * @param shape gives its shape from that of the whole union
   */
  record FieldSpec(String name, Doc doc, boolean optional, UnaryOperator<Shape> shape) {}

  List<String> fieldNames() {
    return fields.stream().map(FieldSpec::name).toList();
  }

  VariantSpec with(FieldSpec field) {
    List<FieldSpec> more = new ArrayList<>(fields);
    more.add(field);
    return new VariantSpec(tag, doc, List.copyOf(more));
  }

  /** The same, with a description for its last field; for itself if it has none. */
  VariantSpec describingLast(Doc description) {
    if (fields.isEmpty()) {
      return new VariantSpec(tag, description, fields);
    }
    FieldSpec last = fields.get(fields.size() - 1);
    return new VariantSpec(tag, doc, fields.subList(0, fields.size() - 1))
        .with(new FieldSpec(last.name(), description, last.optional(), last.shape()));
  }
}

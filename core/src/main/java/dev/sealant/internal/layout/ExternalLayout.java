package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.rule.SizeRule;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** {@code {"Move": {"x": 1, "y": 2}}} and {@code "Stop"}: the tag as the only key, or alone. */
record ExternalLayout(boolean boxed) implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    if (!(tag.wireForm() instanceof ChoiceForm tags)) {
      return unit && !boxed
          ? new WrappedForm(tag.form(), VariantBodies.unit(body), tag.getter())
          : anyKey(tag, body);
    }
    List<String> keys = tags.literals().stream().map(Literal::text).toList();
    if (unit && !boxed) {
      return new WrappedForm(tags, VariantBodies.unit(body), tag.getter());
    }
    Field only =
        VariantBodies.whole(keys.get(0), body).withKeys(keys.get(0), keys.subList(1, keys.size()));
    return new ObjectForm(
        List.of(only), List.of(), null, true, tags.ignoreCase(), new Assembly.Slot(0));
  }

  /** A body under whichever key the tag allows. */
  private static Form anyKey(TagSpec tag, Form body) {
    return new WrappedForm(
        oneKey(tag.form(), body),
        Assembly.of(map -> ((Map<?, ?>) map).values().iterator().next()),
        value -> Collections.singletonMap(tag.getter().get(value), value));
  }

  private static Form oneKey(Form key, Form value) {
    return new RuledForm(MapForm.of(key, value), List.of(new SizeRule(1, 1)));
  }

  @Override
  public Form outline(TagSpec tag) {
    Form wrapper =
        new WrappedForm(
            oneKey(tag.form(), VariantBodies.SKIPPED),
            Assembly.of(map -> ((Map<?, ?>) map).keySet().iterator().next()),
            Getter.SELF);
    if (boxed) {
      return wrapper;
    }
    return UnionForm.of(
        "tag",
        Tagging.NONE,
        List.of(
            new Variant("tag", List.of(), tag.form(), null, value -> false),
            new Variant("wrapper", List.of(), wrapper, null, value -> false)));
  }

  @Override
  public TagPlace place() {
    return TagPlace.AS_KEY;
  }

  @Override
  public String whyOnlyStrings() {
    return "the external layout makes it a key";
  }
}

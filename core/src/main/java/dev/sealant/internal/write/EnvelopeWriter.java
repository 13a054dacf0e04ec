package dev.sealant.internal.write;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes <code>{"id": 7, "type": "Move", "x": 1}</code>: an envelope and its flattened unions. */
final class EnvelopeWriter implements Writer {
  /** Writes some members of an object that has been started. */
  private interface Members {
    void write(Object value, Output out, int room, CheckedMembers checked) throws IOException;
  }

  private final Writers compiler;
  private final Set<String> sharedTags = new HashSet<>();
  private final Set<String> knownTags = new HashSet<>();
  private final List<Members> steps = new ArrayList<>();

  EnvelopeWriter(EnvelopeForm form, Writers compiler) {
    this.compiler = compiler;
    form.parts().forEach(part -> sharedTags.addAll(part.sharedTags()));
    List<EnvelopeForm.Part> left = new ArrayList<>(form.parts());
    for (Field field : form.own().fields()) {
      while (!left.isEmpty() && field.name().equals(left.get(0).before())) {
        steps.add(part(left.remove(0), form));
      }
      // The envelope's own word for a shared tag counts, so it comes first.
      steps.add(sharedTags.contains(field.name()) ? 0 : steps.size(), field(field));
    }
    left.forEach(part -> steps.add(part(part, form)));
    ObjectForm.Extras extras = form.own().extras();
    if (extras != null) {
      MapWriter entries = compiler.map(extras.map());
      Keys taken = new Keys(List.copyOf(keysOutside(null, form)), false);
      steps.add(
          (value, out, room, checked) -> {
            if (extras.getter().get(value) instanceof Map<?, ?> kept) {
              entries.entries(kept, out, room, taken);
            }
          });
    }
  }

  /** The declared keys, but for those of one part. */
  private static Set<String> keysOutside(EnvelopeForm.@Nullable Part part, EnvelopeForm form) {
    Set<String> keys = new HashSet<>(form.ownKeys());
    form.parts().forEach(each -> keys.addAll(each.allKeys()));
    if (part != null) {
      part.allKeys().forEach(keys::remove);
    }
    return keys;
  }

  private Members field(Field field) {
    FieldWriter writer = new FieldWriter(field, compiler.of(field.form()));
    if (!sharedTags.contains(field.name())) {
      return (value, out, room, checked) -> writer.write(value, out, room);
    }
    if (field.role() == Field.Role.TAG && Forms.bare(field.form()) instanceof ChoiceForm tags) {
      tags.literals().forEach(tag -> knownTags.add(tag.text()));
    }
    return (value, out, room, checked) ->
        checked.copy(
            out.capture(
                captured -> {
                  captured.startObject(value);
                  writer.write(value, captured, room);
                  captured.endObject();
                }),
            Set.of());
  }

  private Members part(EnvelopeForm.Part part, EnvelopeForm form) {
    Members union = members(part.union(), keysOutside(part, form));
    Object empty = part.absent() == null ? null : part.absent().value();
    String nullKey = part.nullKey();
    return (owner, out, room, checked) -> {
      Object value = part.getter().get(owner);
      if (value != null && value != Getter.NOTHING && !value.equals(empty)) {
        union.write(value, out, room, checked);
      } else if (nullKey != null && (value != Getter.NOTHING || !part.sharedTags().isEmpty())) {
        out.key(nullKey);
        out.nul();
      }
    };
  }

  private Members members(Form form, Set<String> taken) {
    if (form instanceof NamedForm named) {
      return members(named.definition().form(), taken);
    } else if (form instanceof RuledForm ruled) {
      return members(ruled.inner(), taken);
    } else if (form instanceof WrappedForm wrapped) {
      Members inner = members(wrapped.inner(), taken);
      return (value, out, room, checked) -> {
        Object content = wrapped.getter().get(value);
        if (content == null) {
          throw WriteFailure.of("a flattened " + value.getClass().getSimpleName() + " holds null.");
        }
        inner.write(content, out, room, checked);
      };
    } else if (form instanceof UnionForm union) {
      VariantTable<Members> variants = new VariantTable<>(union, each -> members(each, taken));
      return (value, out, room, checked) -> variants.of(value).write(value, out, room, checked);
    } else if (form instanceof ObjectForm object) {
      List<Members> fields = object.fields().stream().map(this::field).toList();
      return (value, out, room, checked) -> {
        for (Members field : fields) {
          field.write(value, out, room, checked);
        }
      };
    }
    // Its keys are known only once it is written.
    Writer whole = compiler.of(form);
    return (value, out, room, checked) ->
        checked.copy(out.capture(captured -> whole.write(value, captured, room + 1)), taken);
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    CheckedMembers checked = new CheckedMembers(out, sharedTags, knownTags);
    out.startObject(value);
    for (Members step : steps) {
      step.write(value, out, inside, checked);
    }
    checked.finish();
    out.endObject();
  }
}

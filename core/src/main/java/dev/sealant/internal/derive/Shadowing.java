package dev.sealant.internal.derive;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds untagged variants that would be read back as an earlier one. Two variants that only share
 * some values, as an enum and a string or two empty lists do, are allowed: the first one wins.
 */
public final class Shadowing {
  private static final int DEEPEST = 8;

  private Shadowing() {}

  public static List<String> problems(UnionForm union) {
    List<String> problems = new ArrayList<>();
    List<Variant> variants = union.variants();
    for (int later = 1; later < variants.size(); later++) {
      for (Variant earlier : variants.subList(0, later)) {
        if (wins(earlier.form(), variants.get(later).form())) {
          problems.add(
              variants.get(later).name()
                  + " would be read back as "
                  + earlier.name()
                  + ", which fits what it writes and comes first in the untagged "
                  + union.label()
                  + ". Declare it first, give it a required key of its own, or tag the union.");
        }
      }
    }
    return problems;
  }

  /** Pairs of which the earlier variant takes only some of what the later one writes. */
  static List<String> doubts(UnionForm union) {
    List<String> doubts = new ArrayList<>();
    List<Variant> variants = union.variants();
    for (int later = 1; later < variants.size(); later++) {
      for (Variant earlier : variants.subList(0, later)) {
        if (Overlap.between(earlier.form(), variants.get(later).form())) {
          doubts.add(
              "that "
                  + variants.get(later).name()
                  + " reads back as itself: "
                  + earlier.name()
                  + " comes first in the untagged "
                  + union.label()
                  + ", and fits some of what it writes.");
        }
      }
    }
    return doubts;
  }

  private static boolean wins(Form earlier, Form later) {
    if (earlier instanceof NamedForm named
        ? named.definition().form() instanceof DelegatedForm
        : earlier instanceof DelegatedForm) {
      return false;
    }
    for (Form loser :
        Forms.resolve(later) instanceof RuledForm ? List.of(later) : Forms.alternatives(later)) {
      Form first = Forms.resolve(earlier);
      if (first instanceof ChoiceForm one && loser instanceof ChoiceForm other) {
        if (other.options().stream().anyMatch(option -> one.literals().contains(option.key()))) {
          return true;
        }
      } else if (loser instanceof ObjectForm object && !alwaysWritten(object).isEmpty()) {
        // It knows its own keys, so only an object that knows them too can win.
        if (first instanceof ObjectForm && takes(first, object, 0)) {
          return true;
        }
      } else if (takes(first, loser, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one form surely accepts what another writes with its optional parts left out. */
  private static boolean takes(Form reader, Form writer, int depth) {
    Form a = Forms.resolve(reader);
    Form b = Forms.bare(writer);
    if (a == b || (a instanceof RuledForm && a.equals(Forms.resolve(writer)))) {
      return true;
    } else if (depth > DEEPEST
        || reader instanceof DelegatedForm
        || writer instanceof DelegatedForm) {
      return false;
    } else if (a instanceof AnyForm any) {
      return any.parameter() == null
          && any.kinds().containsAll(Forms.kinds(b))
          && !(b instanceof AnyForm && any.carrier() == AnyForm.Carrier.PLAIN);
    } else if (a instanceof NullableForm nullable) {
      return takes(
          nullable.present(), b instanceof NullableForm other ? other.present() : b, depth);
    } else if (a instanceof TextForm text) {
      return text.format() == null
          ? Forms.kinds(b).equals(Set.of(Kind.STRING))
          : b instanceof TextForm other
              && other.format() != null
              && other.format().description().equals(text.format().description());
    } else if (a instanceof NumberForm wide && b instanceof NumberForm narrow) {
      return wide.width().compareTo(narrow.width()) >= 0
          && (narrow.max() != null || wide.max() == null);
    } else if (a instanceof ChoiceForm one && b instanceof ChoiceForm other) {
      return other.options().stream().allMatch(option -> one.literals().contains(option.key()));
    } else if (a instanceof ListForm one && b instanceof ListForm other) {
      return !one.unique() && takes(one.element(), other.element(), depth + 1);
    } else if (a instanceof MapForm one) {
      return b instanceof MapForm other
          ? takes(one.key(), other.key(), depth + 1) && takes(one.value(), other.value(), depth + 1)
          : b instanceof ObjectForm object && alwaysWritten(object).isEmpty();
    } else if (a instanceof TupleForm one && b instanceof TupleForm other) {
      return other.fields().size() >= one.required()
          && other.fields().size() <= one.fields().size()
          && IntStream.range(0, other.fields().size())
              .allMatch(
                  i -> takes(one.fields().get(i).form(), other.fields().get(i).form(), depth + 1));
    } else if (a instanceof ObjectForm one && b instanceof ObjectForm other) {
      return takes(one, other, depth);
    }
    return a instanceof BooleanForm && b instanceof BooleanForm;
  }

  private static boolean takes(ObjectForm reader, ObjectForm writer, int depth) {
    Map<String, Field> written = new HashMap<>();
    alwaysWritten(writer).forEach(field -> written.put(field.name(), field));
    for (Field field : reader.fields()) {
      Field same =
          field.keys().stream()
              .map(written::remove)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (same == null ? field.required() : !takes(field.form(), same.form(), depth + 1)) {
        return false;
      }
    }
    return written.isEmpty();
  }

  private static List<Field> alwaysWritten(ObjectForm object) {
    return object.fields().stream()
        .filter(
            field ->
                field.required()
                    || field.absent() instanceof Absent.Json
                    || (field.absent() instanceof Absent.Value value && value.value() == null))
        .toList();
  }
}

package dev.sealant.internal.shape;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeSet;

/**
 * Makes the ids of definitions that have no Java type. Exports take two definitions with one id for
 * the same, so an id holds a digest of the form: equal for equal JSON, and the same in every run.
 */
public final class Signatures implements Form.Visitor<List<?>> {
  private static final Signatures VISITOR = new Signatures();
  private static final int DIGEST_BYTES = 12;

  private Signatures() {}

  public static String id(String name, Doc doc, Form form) {
    byte[] text = List.of(doc, of(form)).toString().getBytes(StandardCharsets.UTF_8);
    try {
      return name
          + "#"
          + HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  private static List<?> of(Form form) {
    return List.of(form.getClass().getSimpleName(), form.accept(VISITOR));
  }

  private static List<?> of(List<Field> fields) {
    return fields.stream()
        .map(
            field ->
                List.of(
                    field.keys().stream().map(Signatures::quoted).toList(),
                    field.required(),
                    field.doc(),
                    of(field.form())))
        .toList();
  }

  private static String quoted(String text) {
    return text.length() + ":" + text;
  }

  private static List<String> literals(List<Literal> literals) {
    return literals.stream().map(literal -> literal.kind() + quoted(literal.text())).toList();
  }

  @Override
  public List<?> any(AnyForm form) {
    return List.copyOf(new TreeSet<>(form.kinds()));
  }

  @Override
  public List<?> bool(BooleanForm form) {
    return List.of();
  }

  @Override
  public List<?> number(NumberForm form) {
    return List.of(form.width());
  }

  @Override
  public List<?> text(TextForm form) {
    TextForm.Format format = form.format();
    return format == null ? List.of() : List.of(format.type().getName(), format.description());
  }

  @Override
  public List<?> stringified(StringifiedForm form) {
    return List.of(form.mode(), of(form.content()));
  }

  @Override
  public List<?> choice(ChoiceForm form) {
    List<?> options =
        form.options().stream().map(each -> List.of(literals(each.keys()), each.doc())).toList();
    return List.of(options, form.ignoreCase(), form.rest() == null);
  }

  @Override
  public List<?> except(ExceptForm form) {
    return List.of(new TreeSet<>(form.kinds()), literals(form.excluded()), form.ignoreCase());
  }

  @Override
  public List<?> keySet(KeySetForm form) {
    return List.of(form.name());
  }

  @Override
  public List<?> open(OpenForm form) {
    return of(form.known());
  }

  @Override
  public List<?> nullable(NullableForm form) {
    return of(form.present());
  }

  @Override
  public List<?> list(ListForm form) {
    return List.of(of(form.element()), form.unique());
  }

  @Override
  public List<?> tuple(TupleForm form) {
    return List.of(of(form.fields()), form.closed());
  }

  @Override
  public List<?> map(MapForm form) {
    return List.of(of(form.key()), of(form.value()));
  }

  @Override
  public List<?> object(ObjectForm form) {
    ObjectForm.Extras extras = form.extras();
    return List.of(
        of(form.fields()),
        form.ignored(),
        extras == null ? List.of() : of(extras.map()),
        form.closed(),
        form.ignoreCase());
  }

  @Override
  public List<?> envelope(EnvelopeForm form) {
    return List.of(
        object(form.own()),
        form.parts().stream()
            .map(part -> List.of(of(part.union()), part.absent() != null))
            .toList());
  }

  @Override
  public List<?> union(UnionForm form) {
    return List.of(form.tagging(), form.all().stream().map(variant -> of(variant.form())).toList());
  }

  @Override
  public List<?> opaqueVariant(OpaqueVariantForm form) {
    return List.of(of(form.outline()), of(form.whole()));
  }

  @Override
  public List<?> wrapped(WrappedForm form) {
    return of(form.inner());
  }

  @Override
  public List<?> ruled(RuledForm form) {
    return List.of(of(form.inner()), form.rules());
  }

  @Override
  public List<?> foreign(ForeignForm form) {
    return List.of(form.type().getName());
  }

  @Override
  public List<?> named(NamedForm form) {
    return List.of(form.definition().id());
  }
}

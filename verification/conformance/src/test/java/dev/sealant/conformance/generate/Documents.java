package dev.sealant.conformance.generate;

import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionGraph;
import dev.sealant.shape.Shape;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A repeatable stream of documents for one form. {@code -Dsealant.seed} gives another. */
public final class Documents {
  public static final long SEED = Long.getLong("sealant.seed", 1);

  private final Form form;
  private final Random random;
  private final Generator generator;
  private final Set<String> keys = new LinkedHashSet<>();
  private final Set<Object> literals = new LinkedHashSet<>();
  private final Mutator mutator;

  public Documents(Shape shape) {
    this.form = FormShape.of(shape).input();
    this.random = new Random(SEED * 31 + shape.name().hashCode());
    this.generator = new Generator(form, random);
    learn(form);
    DefinitionGraph.reachable(List.of(form)).forEach(each -> learn(each.form()));
    this.mutator = new Mutator(keys, literals, random);
  }

  private void learn(Form part) {
    if (part instanceof ObjectForm object) {
      object.fields().forEach(field -> keys.addAll(field.keys()));
    } else if (part instanceof ChoiceForm choice) {
      choice.literals().forEach(literal -> literals.add(literal.value()));
    }
    if (!(part instanceof NamedForm)) {
      DefinitionGraph.parts(part).forEach(this::learn);
    }
  }

  /** A document that follows the form, and is most likely valid. */
  public Object generated() {
    return generator.document(form);
  }

  /** A generated document after this many changes. */
  public Object mutated(int changes) {
    Object document = generated();
    for (int i = 0; i < changes; i++) {
      document = mutator.mutate(document);
    }
    return document;
  }

  /** Distinct texts, most of them mutated. There are fewer if the form is too small for so many. */
  public List<String> texts(int count) {
    Set<String> texts = new LinkedHashSet<>();
    for (int i = 0; texts.size() < count && i < count * 5; i++) {
      texts.add(Json.compact(mutated(i % 5 < 2 ? 0 : i % 5 < 4 ? 1 : 2)));
    }
    return List.copyOf(texts);
  }

  public Random random() {
    return random;
  }
}

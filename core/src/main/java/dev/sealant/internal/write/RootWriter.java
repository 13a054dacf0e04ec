package dev.sealant.internal.write;

import dev.sealant.Issue;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.report.Listing;
import dev.sealant.internal.token.Limits;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes whole values of one form. It is thread-safe. */
public final class RootWriter {
  private static final int MOST_RUNTIME_FORMS = 256;

  private final Features features;
  private final BiFunction<Class<?>, Mapping, Form> formOfClass;
  private final int maxDepth;
  private final ConcurrentMap<Object, Writer> dynamic = new ConcurrentHashMap<>();
  private final ConcurrentMap<Definition, Writer> selfDescribed = new ConcurrentHashMap<>();
  private final Writer writer;

  /** The function gives the form of a value whose class is known only when it is written. */
  public RootWriter(
      Form form,
      Features features,
      Limits limits,
      BiFunction<Class<?>, Mapping, Form> formOfClass) {
    this.features = features;
    this.formOfClass = formOfClass;
    this.maxDepth = limits.depth();
    this.writer = compile(form);
  }

  /**
   * Writes a value that has this many containers around it.
   *
   * @throws WriteFailure if it has no JSON
   */
  public void write(@Nullable Object value, Output out, int depth) throws IOException {
    try {
      writer.writeOrNull(value, out, maxDepth - depth);
    } catch (Getter.Failed | DateTimeException e) {
      throw WriteFailure.of(e);
    } catch (StackOverflowError e) {
      WriteFailure.enter(0);
    }
  }

  /** Writes a value as the key of a map. */
  public void writeKey(Object key, Output out) throws IOException {
    write(key, new KeyOutput(out, key), 0);
  }

  private Writer compile(Form form) {
    return new Writers(this::writeAny, features).root(form);
  }

  private void writeAny(Object value, Output out, int room) throws IOException {
    if (value instanceof String text) {
      out.string(text);
    } else if (value instanceof SelfDescribed described) {
      writerOf(described.outputForm()).write(value, out, room);
    } else if (value instanceof Issue issue) {
      writeAny(Listing.members(issue), out, room);
    } else {
      Class<?> type =
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
      Writer known = dynamic.get(type);
      if (known == null) {
        known = compile(formOfClass.apply(type, out.mapping()));
        dynamic.put(type, known);
      }
      known.write(value, out, room);
    }
  }

  private Writer writerOf(Form form) {
    if (!(form instanceof NamedForm named)) {
      return compile(form);
    }
    // Forms can be defined without end at run time, so this must not keep them all.
    if (selfDescribed.size() > MOST_RUNTIME_FORMS) {
      selfDescribed.clear();
    }
    return selfDescribed.computeIfAbsent(named.definition(), unused -> compile(form));
  }
}

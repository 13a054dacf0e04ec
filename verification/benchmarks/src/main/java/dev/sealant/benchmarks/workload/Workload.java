package dev.sealant.benchmarks.workload;

import static dev.sealant.benchmarks.workload.Samples.Order.SHUFFLED;
import static dev.sealant.benchmarks.workload.Samples.Order.TAG_FIRST;
import static dev.sealant.benchmarks.workload.Samples.Order.TAG_LAST;

import dev.sealant.benchmarks.library.Library;
import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.Callable;

/** The work on which all libraries are compared: one row of the first table each. */
public enum Workload {
  PAYMENTS_FIRST(Task.READ, "1,000 payments, tag first"),
  PAYMENTS_LAST(Task.READ, "1,000 payments, tag last"),
  PAYMENTS_SHUFFLED(Task.READ, "1,000 payments, keys shuffled"),
  PAYMENTS_INDENTED(Task.READ, "1,000 payments, indented, with accents and escapes"),
  MEASUREMENTS(Task.READ, "1,000 measurements, tag first (not tuned on)"),
  CHAT(Task.READ, "1,000 chat events, tag last (not tuned on)"),
  REQUEST(Task.READ, "One 200-byte request"),
  BEANS(Task.READ, "1,000 shipments, as beans"),
  GEOJSON(Task.READ, "GeoJSON, 177 countries"),
  PANDOC(Task.READ, "Two pandoc documents"),
  NOTEBOOKS(Task.READ, "Eight notebooks"),
  OPENAI(Task.READ_GENERATED, "OpenAI's stream events, as generated types"),
  WIDE_UNION(Task.READ, "1,000 values of a 150-variant union"),
  WIDE_ENUM(Task.READ, "5,000 keys of a 1,000-key enum"),
  FAULT_REQUEST(Task.REFUSE, "The request, with one fault"),
  FAULT_TRY_PARSE(Task.TRY_PARSE, "The request, with one fault, by `tryParse`"),
  FAULT_LAST(Task.REFUSE, "1,000 payments, the last one faulty"),
  FAULT_MIDDLE(Task.REFUSE, "1,000 payments, the middle one faulty"),
  WRITE_PAYMENTS(Task.WRITE, "Writing 1,000 payments"),
  WRITE_REQUEST(Task.WRITE, "Writing the request"),
  WRITE_GEOJSON(Task.WRITE, "Writing the GeoJSON"),
  WRITE_WIDE_UNION(Task.WRITE, "Writing the 150-variant union");

  private final Task task;
  private final String title;

  Workload(Task task, String title) {
    this.task = task;
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean needsCorpus() {
    return EnumSet.of(GEOJSON, PANDOC, NOTEBOOKS, OPENAI, WRITE_GEOJSON).contains(this);
  }

  /** Returns the work of each of these libraries that can do it, with its outcome checked. */
  public Map<Library, Callable<Object>> prepare(Collection<Library> libraries) throws IOException {
    Sample sample = sample();
    Map<Library, Callable<Object>> work = new EnumMap<>(Library.class);
    for (Library library : libraries) {
      if (takesPart(library) && library.supports(sample.type())) {
        work.put(library, task.prepare(library, sample));
      }
    }
    return work;
  }

  private boolean takesPart(Library library) {
    if (library == Library.DSL_JSON
        && EnumSet.of(PAYMENTS_LAST, PAYMENTS_SHUFFLED, CHAT, NOTEBOOKS).contains(this)) {
      // It refuses a tag that is not the first key.
      return false;
    } else if ((library.roundsDoubles() && this == GEOJSON)
        || (library == Library.AVAJE && this == WRITE_GEOJSON)) {
      // These fail the set-up's check: both read 37.39379018813392 as a tenth of that, and what
      // avaje-jsonb writes is not JSON.
      return false;
    }
    if (this == OPENAI) {
      return library != Library.EVERIT && library != Library.NETWORKNT;
    }
    return task == Task.TRY_PARSE
        ? library.isValidator() || !library.isSealant()
        : !(task == Task.WRITE && library.onlyReads());
  }

  private Sample sample() {
    return switch (this) {
      case PAYMENTS_FIRST, WRITE_PAYMENTS -> Samples.payments(1000, TAG_FIRST);
      case PAYMENTS_LAST -> Samples.payments(1000, TAG_LAST);
      case PAYMENTS_SHUFFLED -> Samples.payments(1000, SHUFFLED);
      case PAYMENTS_INDENTED -> Samples.untidyPayments(1000, TAG_FIRST);
      case BEANS -> Samples.shipments(1000);
      case MEASUREMENTS -> Samples.measurements(1000);
      case CHAT -> Samples.chat(1000);
      case OPENAI -> new Sample(Object.class, OpenAiTypes.examples());
      case REQUEST, WRITE_REQUEST -> Samples.request();
      case GEOJSON, WRITE_GEOJSON -> Samples.countries();
      case PANDOC -> Samples.pandoc();
      case NOTEBOOKS -> Samples.notebooks();
      case WIDE_UNION, WRITE_WIDE_UNION -> Samples.events(1000);
      case WIDE_ENUM -> Samples.keys(5000);
      case FAULT_REQUEST, FAULT_TRY_PARSE -> Samples.faultyRequest();
      case FAULT_LAST -> Samples.payments(1000, TAG_FIRST, i -> i == 999);
      case FAULT_MIDDLE -> Samples.payments(1000, TAG_FIRST, i -> i == 500);
    };
  }
}

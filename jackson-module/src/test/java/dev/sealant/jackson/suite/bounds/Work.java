package dev.sealant.jackson.suite.bounds;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Measures work as the bytes that it allocates, which don't depend on how busy the machine is. */
final class Work {
  static final ObjectMapper MAPPER = mapper(SealantModule.builder());

  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Work() {}

  static ObjectMapper mapper(ModuleBuilder<SealantModule> module) {
    return Jacksons.builder().addModule(module.build()).build();
  }

  static long allocatedBy(Runnable work) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** The cost of a check. Readers are compiled, and later generated, in one of the first runs. */
  static long cost(JsonValidator<?> validator, String json) {
    return leastOf(() -> validator.check(json));
  }

  static long leastOf(Runnable work) {
    return Math.min(allocatedBy(work), Math.min(allocatedBy(work), allocatedBy(work)));
  }

  /** Checks JSON that has single quotes in the place of double ones. */
  static <T> Checked<T> check(Class<T> type, String json) {
    return Sealant.validator(MAPPER, type).check(json(json));
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static String nest(String open, String middle, String close, int times) {
    return json(open.repeat(times) + middle + close.repeat(times));
  }

  static String integers(int count) {
    return "[" + "1,".repeat(count - 1) + "1]";
  }

  /** Each issue as its pointer, a space and its code. */
  static List<String> issues(Checked<?> checked) {
    return checked.issues().stream().map(issue -> issue.pointer() + " " + issue.code()).toList();
  }
}

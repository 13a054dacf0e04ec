package dev.sealant.benchmarks.measure;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.model.Event;
import dev.sealant.benchmarks.workload.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Times the first read of the 150-variant union in a new JVM: from before the mapper is made until
 * there is one value.
 */
public final class ColdStart {
  private static final String RESULT = "first read: ";

  private final Map<Library, List<Double>> millis = new EnumMap<>(Library.class);

  /** Starts one JVM for each library in each round. */
  public ColdStart(List<Library> libraries, int rounds) throws IOException, InterruptedException {
    String json = Samples.event().json();
    Set<String> values = new HashSet<>();
    for (int round = 0; round < rounds; round++) {
      for (Library library : libraries) {
        String output =
            Jvm.run(List.of("-XX:-AlwaysPreTouch"), ColdStart.class, library.name(), json);
        String[] result =
            output.substring(output.indexOf(RESULT) + RESULT.length()).split("\\R", -1);
        millis
            .computeIfAbsent(library, unused -> new ArrayList<>())
            .add(Long.parseLong(result[0]) / 1e6);
        values.add(result[1]);
      }
    }
    if (values.size() != 1) {
      throw new IllegalStateException("The libraries read different values: " + values);
    }
  }

  /** Returns a library's median time. */
  public double millis(Library library) {
    return Race.median(Objects.requireNonNull(millis.get(library)));
  }

  /** Reads one event with one library, and prints the nanoseconds and the value. */
  public static void main(String[] args) throws IOException {
    Library library = Library.valueOf(args[0]);
    byte[] json = args[1].getBytes(StandardCharsets.UTF_8);
    long start = System.nanoTime();
    Object event = library.bareCodec(Event.class).read(json);
    long nanos = System.nanoTime() - start;
    System.out.println(RESULT + nanos + "\n" + event);
  }
}

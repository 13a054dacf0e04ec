package dev.sealant.benchmarks.workload;

import dev.sealant.JsonValidator;
import dev.sealant.benchmarks.library.Codec;
import dev.sealant.benchmarks.library.Library;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.concurrent.Callable;

/** What is done with a sample. Each task checks its outcome once, before anything is timed. */
public enum Task {
  /** Reads the sample, to the value that stock Jackson 2 gives. */
  READ {
    @Override
    public Callable<Object> prepare(Library library, Sample sample) throws IOException {
      Codec codec = library.codec(sample.type());
      byte[] json = sample.bytes();
      Values.requireEqual(library, reference(sample), codec.read(json));
      return () -> codec.read(json);
    }
  },

  /**
   * Sealant reads OpenAI's events into generated types, and writes them back as they were. The
   * others cannot read those types, so they read maps and lists.
   */
  READ_GENERATED {
    @Override
    public Callable<Object> prepare(Library library, Sample sample) throws IOException {
      if (!library.isSealant()) {
        return READ.prepare(library, sample);
      }
      Type type = OpenAiTypes.listOfEvents(library.baseline() == Library.JACKSON_3 ? 3 : 2);
      Codec codec = library.codec(type);
      byte[] json = sample.bytes();
      Codec writer = library.baseline().withSealant().get(1).codec(type);
      byte[] written = writer.write(codec.read(json));
      Values.requireEqual(
          library, reference(sample), Library.JACKSON_2.codec(Object.class).read(written));
      return () -> codec.read(json);
    }
  },

  /** Writes the sample's value, as a document that stock Jackson 2 reads as that value. */
  WRITE {
    @Override
    public Callable<Object> prepare(Library library, Sample sample) throws IOException {
      Codec codec = library.codec(sample.type());
      // avaje-jsonb may have classes of its own for the sample.
      Object value = library == Library.AVAJE ? codec.read(sample.bytes()) : reference(sample);
      Values.requireEqual(
          library,
          reference(sample),
          Library.JACKSON_2.codec(sample.type()).read(codec.write(value)));
      return () -> codec.write(value);
    }
  },

  /** Fails to read the sample, and takes the exception's message as a server would. */
  REFUSE {
    @Override
    public Callable<Object> prepare(Library library, Sample sample) {
      Codec codec = library.codec(sample.type());
      byte[] json = sample.bytes();
      refusal(codec, json);
      return () -> refusal(codec, json);
    }
  },

  /** As {@link #REFUSE}, but Sealant is asked through {@code tryParse}. */
  TRY_PARSE {
    @Override
    public Callable<Object> prepare(Library library, Sample sample) throws IOException {
      if (!library.isSealant()) {
        return REFUSE.prepare(library, sample);
      }
      JsonValidator<?> validator = library.validator(sample.type());
      byte[] json = sample.bytes();
      Values.requireEqual(library, Optional.empty(), validator.tryParse(json));
      return () -> validator.tryParse(json);
    }
  };

  /** Sets a library up, checks what it gives, and returns the work to be measured. */
  public abstract Callable<Object> prepare(Library library, Sample sample) throws IOException;

  private static Object reference(Sample sample) throws IOException {
    return Library.JACKSON_2.codec(sample.type()).read(sample.bytes());
  }

  private static String refusal(Codec codec, byte[] json) {
    try {
      codec.read(json);
    } catch (IOException | RuntimeException e) {
      return String.valueOf(e.getMessage());
    }
    throw new IllegalStateException("A faulty document was accepted by " + codec + ".");
  }
}

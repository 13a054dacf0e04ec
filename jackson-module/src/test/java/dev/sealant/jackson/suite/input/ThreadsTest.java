package dev.sealant.jackson.suite.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final int THREADS = 16;

  sealed interface Expression {
    record Literal(long value) implements Expression {}

    record Sum(List<Expression> terms) implements Expression {}

    record Let(Binding binding, Expression body) implements Expression {}
  }

  record Binding(String name, Expression value) {}

  @Test
  void sixteenThreadsThatStartAtOnceAllGetRightResults() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < 5; round++) {
        JsonMapper mapper = JsonMapper.builder().addModule(new SealantModule()).build();
        JsonValidator<Expression> validator = Sealant.validator(mapper, Expression.class);
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Void>> tasks =
            IntStream.range(0, THREADS)
                .<Callable<Void>>mapToObj(
                    thread ->
                        () -> {
                          start.await();
                          use(mapper, validator, thread);
                          return null;
                        })
                .toList();
        for (Future<Void> done : pool.invokeAll(tasks, 2, TimeUnit.MINUTES)) {
          done.get();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void use(JsonMapper mapper, JsonValidator<Expression> validator, int thread)
      throws Exception {
    String literal = "{\"type\":\"Literal\",\"value\":" + thread + "}";
    String json =
        "{\"type\":\"Let\",\"binding\":{\"name\":\"x\",\"value\":"
            + literal
            + "},\"body\":{\"type\":\"Sum\",\"terms\":["
            + literal
            + "]}}";
    Expression number = new Expression.Literal(thread);
    Expression value =
        new Expression.Let(new Binding("x", number), new Expression.Sum(List.of(number)));
    // Each thread starts at another way in, and goes on until the method handles have taken over.
    for (int step = thread; step < thread + 40; step++) {
      switch (step % 4) {
        case 0 -> assertThat(mapper.readValue(json, Expression.class)).isEqualTo(value);
        case 1 -> assertThat(mapper.readValue(json, Expression.Let.class)).isEqualTo(value);
        case 2 -> assertThat(validator.parse(json)).isEqualTo(value);
        default -> assertThat(mapper.writeValueAsString(value)).isEqualTo(json);
      }
    }
  }
}

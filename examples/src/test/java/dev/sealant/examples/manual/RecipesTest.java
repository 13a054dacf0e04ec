package dev.sealant.examples.manual;

import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.Epoch;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The models of docs/recipes.md, each run on the JSON that the page shows under its heading. */
class RecipesTest {
  private final ObjectMapper mapper =
      new ObjectMapper().registerModule(SealantModule.builder().include(UserPatch.class).build());

  private static String json(String heading) throws IOException {
    String page = Manual.read("docs/recipes.md");
    int start = page.indexOf("```json", page.indexOf("## " + heading)) + "```json".length();
    return page.substring(start, page.indexOf("```", start));
  }

  /** Also checks that the value is written as it came, and that the schema takes the JSON. */
  private <T> T read(Class<T> type, String json) throws IOException {
    JsonValidator<T> validator = Sealant.validator(mapper, type);
    T value = validator.parse(json);
    assertThat(mapper.readTree(mapper.writeValueAsString(value))).isEqualTo(mapper.readTree(json));
    assertThat(SchemaValidator.of(JsonSchema.of(validator.shape()).toJson()).issues(json))
        .isEmpty();
    return value;
  }

  private List<String> faults(Class<?> type, String json) {
    return Sealant.validator(mapper, type).check(json).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  record Webhook(
      @NotBlank String id, @Epoch(SECONDS) Instant created, @JsonUnwrapped Event event) {}

  @Tagged(layout = Layout.ADJACENT, content = "data")
  sealed interface Event {
    @Tag("payment.updated")
    record Payment(@JsonFormat(shape = JsonFormat.Shape.STRING) @Positive long cents, Status status)
        implements Event {}

    @Tag(prefix = "invoice.")
    record Invoice(String type, String number) implements Event {}

    @Unknown
    record Other(String type, JsonNode json) implements Event {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  enum Status {
    REQUIRES_ACTION,
    SUCCEEDED
  }

  @Test
  void webhookEnvelope() throws IOException {
    String json = json("A webhook envelope");
    String other = "{\"id\":\"e\",\"created\":1,\"type\":\"%s\",\"data\":{\"number\":\"7\"}}";

    assertThat(read(Webhook.class, json).event())
        .isEqualTo(new Event.Payment(1200, Status.REQUIRES_ACTION));
    assertThat(read(Webhook.class, other.formatted("invoice.sent")).event())
        .isEqualTo(new Event.Invoice("invoice.sent", "7"));
    assertThat(read(Webhook.class, other.formatted("payout.paid")).event())
        .isInstanceOf(Event.Other.class);
    assertThat(faults(Webhook.class, json.replace("evt_1", "").replace("1200", "")))
        .containsExactly("/id constraint", "/data/cents wrong_type");
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Expandable<T> {
    record Id<T>(@JsonValue String id) implements Expandable<T> {}

    record Expanded<T>(@JsonValue T value) implements Expandable<T> {}
  }

  record Customer(String id, String email) {}

  record Transfer(Expandable<Customer> from, Expandable<Customer> to) {}

  @Test
  void idOrExpandedObject() throws IOException {
    String json = json("An id or an expanded object");

    assertThat(read(Transfer.class, json))
        .isEqualTo(
            new Transfer(
                new Expandable.Id<>("cus_1"),
                new Expandable.Expanded<>(new Customer("cus_2", "ann@example.com"))));
    assertThat(faults(Transfer.class, json.replace("\"cus_2\"", "2")))
        .containsExactly("/to/id wrong_type");
  }

  @Tagged(layout = Layout.DETACHED, naming = Naming.SNAKE_CASE)
  sealed interface Hook {
    record Push(String ref) implements Hook {}

    @Tagged(key = "action", naming = Naming.SNAKE_CASE)
    sealed interface PullRequest extends Hook {}

    record Opened(int number) implements PullRequest {}

    record Closed(int number, boolean merged) implements PullRequest {}
  }

  @Test
  void tagInAHeader() throws IOException {
    Map<String, String> headers = Map.of("X-GitHub-Event", "pull_request");
    String body = json("A tag in a header");

    JsonValidator<Hook> hooks = Sealant.validator(mapper, Hook.class);
    Checked<Hook> hook = hooks.forTag(headers.get("X-GitHub-Event")).check(body);

    assertThat(hook.orPanic()).isEqualTo(new Hook.Closed(7, true));
    assertThat(hooks.forTag("push").accepts(body)).isFalse();
  }

  record CloudEvent(
      @Pattern(regexp = "1\\.0") String specversion,
      @NotBlank String id,
      URI source,
      Optional<OffsetDateTime> time,
      @JsonUnwrapped Payload payload,
      @JsonAnySetter Map<String, JsonNode> extensions) {}

  @Tagged(layout = Layout.ADJACENT, content = "data")
  sealed interface Payload {
    @Tag("com.example.order.placed")
    record Placed(@Positive int items) implements Payload {}

    @Tag("com.example.store.closed")
    record StoreClosed() implements Payload {}
  }

  @Test
  void cloudEvents() throws IOException {
    CloudEvent event = read(CloudEvent.class, json("CloudEvents"));

    assertThat(event.payload()).isEqualTo(new Payload.Placed(2));
    assertThat(event.extensions()).containsOnlyKeys("partitionkey");
  }

  record Request(@Pattern(regexp = "2\\.0") String jsonrpc, long id, @JsonUnwrapped Call call) {}

  @Tagged(layout = Layout.ADJACENT, key = "method", content = "params", naming = Naming.CAMEL_CASE)
  sealed interface Call {
    record Subtract(int minuend, int subtrahend) implements Call {}

    record Ping() implements Call {}
  }

  record Response<T>(String jsonrpc, long id, @JsonUnwrapped Outcome<T> outcome) {}

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Outcome<T> {
    @Tag("result")
    record Success<T>(@JsonValue T value) implements Outcome<T> {}

    @Tag("error")
    record Failure<T>(int code, String message) implements Outcome<T> {}
  }

  record Replies(List<Response<Integer>> all) {}

  @Test
  void jsonRpc() throws IOException {
    String reply = "{\"all\":[{\"jsonrpc\":\"2.0\",\"id\":3,%s}]}";
    String error = "\"error\":{\"code\":-32601,\"message\":\"Method not found\"}";

    assertThat(read(Request.class, json("JSON-RPC")).call()).isEqualTo(new Call.Subtract(42, 23));
    assertThat(read(Replies.class, reply.formatted("\"result\":19")).all().get(0).outcome())
        .isEqualTo(new Outcome.Success<>(19));
    assertThat(read(Replies.class, reply.formatted(error)).all().get(0).outcome())
        .isEqualTo(new Outcome.Failure<>(-32601, "Method not found"));
    assertThat(faults(Replies.class, reply.formatted("\"result\":19," + error))).hasSize(1);
  }

  record ToolCall(String id, String type, Tool function) {}

  @Tagged(key = "name", naming = Naming.SNAKE_CASE)
  sealed interface Tool {
    record GetWeather(@Stringified Place arguments) implements Tool {}

    record Search(@Stringified Query arguments) implements Tool {}
  }

  record Place(@NotBlank String city) {}

  record Query(String text, @Positive int limit) {}

  @Test
  void toolCalls() throws IOException {
    String json = json("Tool calls");

    assertThat(read(ToolCall.class, json).function())
        .isEqualTo(new Tool.GetWeather(new Place("Oslo")));
    assertThat(faults(ToolCall.class, json.replace("Oslo", "")))
        .containsExactly("/function/arguments/city constraint");
  }

  record UserPatch(
      Optional<@NotBlank String> name,
      Optional<Optional<String>> phone,
      Optional<Optional<String>> nickname) {}

  @Test
  void patch() throws IOException {
    UserPatch patch = read(UserPatch.class, json("PATCH"));
    Optional<String> phone = Optional.of("555 0100");

    phone = patch.phone().orElse(phone);

    assertThat(phone).isEmpty();
    assertThat(patch.name()).contains("Ann");
    assertThat(patch.nickname()).isEmpty();
  }
}

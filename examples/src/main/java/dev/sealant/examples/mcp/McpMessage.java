package dev.sealant.examples.mcp;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request or notification of the Model Context Protocol, revision 2026-07-28, tagged by {@code
 * "method"}. The content blocks that messages and results carry are {@link ContentBlock}.
 */
@Tagged(key = "method")
public sealed interface McpMessage {
  /** What a client asks of a server. Like the next two, it only groups variants. */
  sealed interface Request extends McpMessage {}

  /** What a server asks of a client. These travel inside a result, with no JSON-RPC envelope. */
  sealed interface InputRequest extends McpMessage {}

  /** What either side tells the other, with no reply. */
  sealed interface Notification extends McpMessage {}

  @Tag("server/discover")
  record Discover(Rpc jsonrpc, Id id, Discover.Params params) implements Request {
    public record Params(@JsonProperty("_meta") RequestMeta meta) {}
  }

  @Tag("tools/list")
  record ListTools(Rpc jsonrpc, Id id, Page params) implements Request {}

  @Tag("prompts/list")
  record ListPrompts(Rpc jsonrpc, Id id, Page params) implements Request {}

  @Tag("resources/list")
  record ListResources(Rpc jsonrpc, Id id, Page params) implements Request {}

  @Tag("resources/templates/list")
  record ListTemplates(Rpc jsonrpc, Id id, Page params) implements Request {}

  @Tag("tools/call")
  record CallTool(Rpc jsonrpc, Id id, Call<JsonNode> params) implements Request {}

  @Tag("prompts/get")
  record GetPrompt(Rpc jsonrpc, Id id, Call<String> params) implements Request {}

  @Tag("resources/read")
  record ReadResource(Rpc jsonrpc, Id id, ReadResource.Params params) implements Request {
    public record Params(
        @JsonProperty("_meta") RequestMeta meta,
        URI uri,
        Optional<Map<String, InputResponse>> inputResponses,
        Optional<String> requestState) {}
  }

  @Tag("completion/complete")
  record Complete(Rpc jsonrpc, Id id, Complete.Params params) implements Request {
    public record Params(
        @JsonProperty("_meta") RequestMeta meta,
        Reference ref,
        Argument argument,
        Optional<Context> context) {}

    public record Argument(String name, String value) {}

    public record Context(Optional<Map<String, String>> arguments) {}
  }

  @Tag("subscriptions/listen")
  record Listen(Rpc jsonrpc, Id id, Listen.Params params) implements Request {
    public record Params(@JsonProperty("_meta") RequestMeta meta, Subscriptions notifications) {}
  }

  @Tag("roots/list")
  record ListRoots(Optional<Id> id, Optional<ListRoots.Params> params) implements InputRequest {
    public record Params(@JsonProperty("_meta") Optional<Meta> meta) {}
  }

  @Tag("elicitation/create")
  record Elicit(Elicitation params) implements InputRequest {}

  @Tag("sampling/createMessage")
  record CreateMessage(CreateMessage.Params params) implements InputRequest {
    public record Params(
        List<Turn> messages,
        int maxTokens,
        Optional<String> systemPrompt,
        Optional<ModelPreferences> modelPreferences,
        Optional<@Pattern(regexp = "none|thisServer|allServers") String> includeContext,
        Optional<Double> temperature,
        Optional<List<String>> stopSequences,
        Optional<List<Tool>> tools,
        Optional<ToolChoice> toolChoice,
        Optional<Map<String, JsonNode>> metadata) {}

    public record Turn(
        Role role, SampledContent content, @JsonProperty("_meta") Optional<Meta> meta) {}

    public record ToolChoice(Optional<@Pattern(regexp = "auto|none|required") String> mode) {}
  }

  @Tag("notifications/cancelled")
  record Cancelled(Rpc jsonrpc, Cancelled.Params params) implements Notification {
    public record Params(
        @JsonProperty("_meta") Optional<NoticeMeta> meta, Id requestId, Optional<String> reason) {}
  }

  @Tag("notifications/progress")
  record Progress(Rpc jsonrpc, Progress.Params params) implements Notification {
    public record Params(
        @JsonProperty("_meta") Optional<NoticeMeta> meta,
        Id progressToken,
        BigDecimal progress,
        Optional<BigDecimal> total,
        Optional<String> message) {}
  }

  @Tag("notifications/message")
  record Log(Rpc jsonrpc, Log.Params params) implements Notification {
    public record Params(
        @JsonProperty("_meta") Optional<NoticeMeta> meta,
        Level level,
        Optional<String> logger,
        JsonNode data) {}
  }

  @Tag("notifications/resources/updated")
  record ResourceUpdated(Rpc jsonrpc, ResourceUpdated.Params params) implements Notification {
    public record Params(@JsonProperty("_meta") Optional<NoticeMeta> meta, URI uri) {}
  }

  @Tag("notifications/subscriptions/acknowledged")
  record Acknowledged(Rpc jsonrpc, Acknowledged.Params params) implements Notification {
    public record Params(
        @JsonProperty("_meta") Optional<NoticeMeta> meta, Subscriptions notifications) {}
  }

  @Tag("notifications/tools/list_changed")
  record ToolsChanged(Rpc jsonrpc, Optional<Notice> params) implements Notification {}

  @Tag("notifications/prompts/list_changed")
  record PromptsChanged(Rpc jsonrpc, Optional<Notice> params) implements Notification {}

  @Tag("notifications/resources/list_changed")
  record ResourcesChanged(Rpc jsonrpc, Optional<Notice> params) implements Notification {}

  /** An enum of one constant pins a key to one value. */
  enum Rpc {
    @Tag("2.0")
    V2
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Id {
    record Named(@JsonValue String value) implements Id {}

    record Numbered(@JsonValue long value) implements Id {}
  }

  record Page(@JsonProperty("_meta") RequestMeta meta, Optional<String> cursor) {}

  /** A tool's arguments are any JSON, and a prompt's are strings. */
  record Call<A>(
      @JsonProperty("_meta") RequestMeta meta,
      String name,
      Optional<Map<String, A>> arguments,
      Optional<Map<String, InputResponse>> inputResponses,
      Optional<String> requestState) {}

  record Notice(@JsonProperty("_meta") Optional<NoticeMeta> meta) {}

  record Subscriptions(
      Optional<Boolean> toolsListChanged,
      Optional<Boolean> promptsListChanged,
      Optional<Boolean> resourcesListChanged,
      Optional<List<String>> resourceSubscriptions) {}

  @Tagged
  sealed interface Reference {
    @Tag("ref/prompt")
    record Prompt(String name, Optional<String> title) implements Reference {}

    @Tag("ref/resource")
    record Template(String uri) implements Reference {}
  }

  /** A request without a mode is a form. The form's fields come as a JSON Schema. */
  @Tagged(key = "mode", naming = Naming.LOWER_CASE, whenMissing = Elicitation.Form.class)
  sealed interface Elicitation {
    record Form(String message, Map<String, JsonNode> requestedSchema) implements Elicitation {}

    record Url(String message, URI url) implements Elicitation {}
  }

  /** The answer to an {@link InputRequest}. It has no tag: its keys say which it is. */
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface InputResponse {
    record Sampled(
        Role role,
        SampledContent content,
        String model,
        Optional<String> stopReason,
        @JsonProperty("_meta") Optional<Meta> meta)
        implements InputResponse {}

    record Roots(List<Root> roots) implements InputResponse {}

    record Elicited(
        @Pattern(regexp = "accept|decline|cancel") String action,
        Optional<Map<String, JsonNode>> content)
        implements InputResponse {}
  }

  record Root(URI uri, Optional<String> name, @JsonProperty("_meta") Optional<Meta> meta) {}

  /** What a prompt or a tool's result holds. */
  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface ContentBlock {}

  /** What a sampled message holds. Text, images and audio are variants of both unions. */
  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface SamplingBlock {}

  record Text(
      String text, Optional<Annotations> annotations, @JsonProperty("_meta") Optional<Meta> meta)
      implements ContentBlock, SamplingBlock {}

  record Image(
      String data,
      String mimeType,
      Optional<Annotations> annotations,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements ContentBlock, SamplingBlock {}

  record Audio(
      String data,
      String mimeType,
      Optional<Annotations> annotations,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements ContentBlock, SamplingBlock {}

  record ResourceLink(
      URI uri,
      String name,
      Optional<String> title,
      Optional<String> description,
      Optional<String> mimeType,
      Optional<Long> size,
      Optional<List<Icon>> icons,
      Optional<Annotations> annotations,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements ContentBlock {}

  record Resource(
      Contents resource,
      Optional<Annotations> annotations,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements ContentBlock {}

  record ToolUse(
      String id,
      String name,
      Map<String, JsonNode> input,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements SamplingBlock {}

  record ToolResult(
      String toolUseId,
      List<ContentBlock> content,
      Optional<JsonNode> structuredContent,
      Optional<Boolean> isError,
      @JsonProperty("_meta") Optional<Meta> meta)
      implements SamplingBlock {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface SampledContent {
    record One(@JsonValue SamplingBlock block) implements SampledContent {}

    record Many(@JsonValue List<SamplingBlock> blocks) implements SampledContent {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Contents {
    record Textual(
        URI uri, String text, Optional<String> mimeType, @JsonProperty("_meta") Optional<Meta> meta)
        implements Contents {}

    record Binary(
        URI uri, String blob, Optional<String> mimeType, @JsonProperty("_meta") Optional<Meta> meta)
        implements Contents {}
  }

  record Annotations(
      Optional<List<Role>> audience, Optional<Priority> priority, Optional<String> lastModified) {}

  record Priority(@JsonValue @DecimalMin("0") @DecimalMax("1") BigDecimal value) {}

  record ModelPreferences(
      Optional<List<Hint>> hints,
      Optional<Priority> costPriority,
      Optional<Priority> speedPriority,
      Optional<Priority> intelligencePriority) {
    public record Hint(Optional<String> name) {}
  }

  record Tool(
      String name,
      Optional<String> title,
      Optional<String> description,
      Map<String, JsonNode> inputSchema,
      Optional<Map<String, JsonNode>> outputSchema,
      Optional<Hints> annotations,
      Optional<List<Icon>> icons,
      @JsonProperty("_meta") Optional<Meta> meta) {
    public record Hints(
        Optional<String> title,
        Optional<Boolean> readOnlyHint,
        Optional<Boolean> destructiveHint,
        Optional<Boolean> idempotentHint,
        Optional<Boolean> openWorldHint) {}
  }

  record Icon(
      URI src,
      Optional<String> mimeType,
      Optional<List<String>> sizes,
      Optional<@Pattern(regexp = "light|dark") String> theme) {}

  /** Keys that the protocol leaves to extensions. */
  record Meta(@JsonValue Map<String, JsonNode> entries) {}

  record RequestMeta(
      @JsonProperty("io.modelcontextprotocol/protocolVersion") String protocolVersion,
      @JsonProperty("io.modelcontextprotocol/clientCapabilities")
          Map<String, JsonNode> capabilities,
      @JsonProperty("io.modelcontextprotocol/clientInfo") Optional<Client> client,
      @JsonProperty("io.modelcontextprotocol/logLevel") Optional<Level> logLevel,
      Optional<Id> progressToken,
      @JsonAnySetter Map<String, JsonNode> extra) {}

  record NoticeMeta(
      @JsonProperty("io.modelcontextprotocol/subscriptionId") Optional<Id> subscriptionId,
      @JsonAnySetter Map<String, JsonNode> extra) {}

  record Client(
      String name,
      String version,
      Optional<String> title,
      Optional<String> description,
      Optional<URI> websiteUrl,
      Optional<List<Icon>> icons) {}

  enum Role {
    @Tag("user")
    USER,
    @Tag("assistant")
    ASSISTANT
  }

  enum Level {
    @Tag("debug")
    DEBUG,
    @Tag("info")
    INFO,
    @Tag("notice")
    NOTICE,
    @Tag("warning")
    WARNING,
    @Tag("error")
    ERROR,
    @Tag("critical")
    CRITICAL,
    @Tag("alert")
    ALERT,
    @Tag("emergency")
    EMERGENCY
  }
}

package dev.sealant.examples.slack;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Slack Block Kit payload. A view has a tag and a message has none, so the root is untagged.
 * Slack adds blocks and elements over time: those not listed here are kept whole.
 */
@Tagged(layout = Layout.UNTAGGED)
@JsonNaming(SnakeCaseStrategy.class)
public sealed interface SlackPayload {
  record OfView(@JsonValue View view) implements SlackPayload {}

  record Message(
      String text,
      @Size(max = 50) List<Block> blocks,
      Optional<String> channel,
      Optional<String> threadTs,
      Optional<Boolean> replaceOriginal)
      implements SlackPayload {}

  /** The components from {@code id} on are filled in by Slack when it sends a view back. */
  @Tagged(naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  sealed interface View {
    record Modal(
        PlainText title,
        @Size(max = 100) List<Block> blocks,
        Optional<PlainText> submit,
        Optional<PlainText> close,
        Optional<String> callbackId,
        Optional<String> externalId,
        Optional<String> privateMetadata,
        Optional<Boolean> clearOnClose,
        Optional<Boolean> notifyOnClose,
        Optional<String> id,
        Optional<String> teamId,
        Optional<String> appId,
        Optional<String> botId,
        Optional<String> rootViewId,
        Optional<String> hash,
        Optional<State> state)
        implements View {}

    record Home(
        @Size(max = 100) List<Block> blocks,
        Optional<String> callbackId,
        Optional<String> externalId,
        Optional<String> privateMetadata,
        Optional<String> id,
        Optional<String> hash,
        Optional<String> teamId,
        Optional<String> appId,
        Optional<String> botId,
        Optional<String> rootViewId,
        Optional<Boolean> clearOnClose,
        Optional<Boolean> notifyOnClose,
        Optional<State> state)
        implements View {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  sealed interface Block {
    record Section(
        Optional<String> blockId,
        Optional<Text> text,
        Optional<@Size(max = 10) List<Text>> fields,
        Optional<Element> accessory)
        implements Block {}

    record Header(Optional<String> blockId, PlainText text) implements Block {}

    record Divider(Optional<String> blockId) implements Block {}

    record Actions(Optional<String> blockId, List<Element> elements) implements Block {}

    record Context(Optional<String> blockId, List<ContextElement> elements) implements Block {}

    record Input(
        Optional<String> blockId,
        PlainText label,
        Element element,
        Optional<PlainText> hint,
        Optional<Boolean> optional,
        Optional<Boolean> dispatchAction)
        implements Block {}

    /** A tag belongs to its union: as an element, "image" is another record. */
    @Tag("image")
    record ImageBlock(
        Optional<String> blockId, String imageUrl, String altText, Optional<PlainText> title)
        implements Block {}

    @Unknown
    record OtherBlock(String type, JsonNode json) implements Block {}
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface ContextElement {}

  sealed interface Text extends ContextElement {}

  record PlainText(String text, Optional<Boolean> emoji) implements Text {}

  record Mrkdwn(String text, Optional<Boolean> verbatim) implements Text {}

  record Image(String imageUrl, String altText) implements Element, ContextElement {}

  @Tagged(naming = Naming.SNAKE_CASE)
  @JsonNaming(SnakeCaseStrategy.class)
  sealed interface Element {}

  record Button(
      Optional<String> actionId,
      PlainText text,
      Optional<String> value,
      Optional<String> url,
      Optional<Style> style,
      Optional<Confirm> confirm)
      implements Element {}

  record Overflow(Optional<String> actionId, List<Option> options, Optional<Confirm> confirm)
      implements Element {}

  record Checkboxes(
      Optional<String> actionId, List<Option> options, Optional<List<Option>> initialOptions)
      implements Element {}

  record RadioButtons(
      Optional<String> actionId, List<Option> options, Optional<Option> initialOption)
      implements Element {}

  record Datepicker(
      Optional<String> actionId, Optional<PlainText> placeholder, Optional<LocalDate> initialDate)
      implements Element {}

  record PlainTextInput(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<String> initialValue,
      Optional<Boolean> multiline,
      Optional<Integer> minLength,
      Optional<Integer> maxLength)
      implements Element {}

  record StaticSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<List<Option>> options,
      Optional<List<OptionGroup>> optionGroups,
      Optional<Option> initialOption)
      implements Element {}

  record MultiStaticSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<List<Option>> options,
      Optional<List<OptionGroup>> optionGroups,
      Optional<List<Option>> initialOptions,
      Optional<@Positive Integer> maxSelectedItems)
      implements Element {}

  record MultiExternalSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<Integer> minQueryLength,
      Optional<List<Option>> initialOptions)
      implements Element {}

  record MultiUsersSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<List<String>> initialUsers)
      implements Element {}

  record ChannelsSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<String> initialChannel,
      Optional<Boolean> responseUrlEnabled)
      implements Element {}

  record ConversationsSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<String> initialConversation,
      Optional<Boolean> defaultToCurrentConversation,
      Optional<Boolean> responseUrlEnabled,
      Optional<Filter> filter)
      implements Element {}

  record MultiConversationsSelect(
      Optional<String> actionId,
      Optional<PlainText> placeholder,
      Optional<List<String>> initialConversations,
      Optional<Boolean> defaultToCurrentConversation,
      Optional<Filter> filter)
      implements Element {}

  @Unknown
  record OtherElement(String type, JsonNode json) implements Element {}

  record Option(Text text, String value, Optional<Text> description, Optional<String> url) {}

  record OptionGroup(PlainText label, List<Option> options) {}

  record Confirm(
      PlainText title, Text text, PlainText confirm, PlainText deny, Optional<Style> style) {}

  @JsonNaming(SnakeCaseStrategy.class)
  record Filter(
      Optional<List<String>> include,
      Optional<Boolean> excludeExternalSharedChannels,
      Optional<Boolean> excludeBotUsers) {}

  enum Style {
    @Tag("primary")
    PRIMARY,
    @Tag("danger")
    DANGER
  }

  /** What the user has entered, by block id and then by action id. */
  record State(Map<String, Map<String, Entered>> values) {}

  @Tagged
  sealed interface Entered {
    @Tag("plain_text_input")
    record Typed(@Nullable String value) implements Entered {}

    @Unknown
    record OtherEntry(String type, JsonNode json) implements Entered {}
  }
}

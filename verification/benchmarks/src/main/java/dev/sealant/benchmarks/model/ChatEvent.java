package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** What happens in a chat room. Nothing was tuned on this model: it was written afterwards. */
@Tagged(naming = Naming.SNAKE_CASE)
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = ChatEvent.Posted.class, name = "posted")
@Json.SubType(type = ChatEvent.Reacted.class, name = "reacted")
@Json.SubType(type = ChatEvent.Joined.class, name = "joined")
public sealed interface ChatEvent {
  @CompiledJson(name = "posted")
  record Posted(
      String room, String user, @Size(min = 1, max = 500) String text, @Nullable Long replyTo)
      implements ChatEvent {}

  @CompiledJson(name = "reacted")
  record Reacted(String room, String user, long message, Reaction reaction) implements ChatEvent {}

  @CompiledJson(name = "joined")
  record Joined(String room, String user, boolean invited) implements ChatEvent {}

  enum Reaction {
    LIKE,
    LAUGH,
    CELEBRATE,
    QUESTION
  }
}

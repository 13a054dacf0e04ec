package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.mcp.McpMessage;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The corpus also has examples of the parts of messages, which reach what whole ones do not. */
class McpPartsTest {
  static Stream<Map.Entry<String, Class<?>>> parts() {
    return Stream.of(
        Map.entry("ToolUseContent", McpMessage.SamplingBlock.class),
        Map.entry("ToolResultContent", McpMessage.SamplingBlock.class),
        Map.entry("SamplingMessage", McpMessage.CreateMessage.Turn.class),
        Map.entry("CreateMessageRequestParams", McpMessage.CreateMessage.Params.class),
        Map.entry("CompleteRequestParams", McpMessage.Complete.Params.class),
        Map.entry("ElicitRequestURLParams", McpMessage.Elicitation.class),
        Map.entry("CreateMessageResult", McpMessage.InputResponse.class),
        Map.entry("ListRootsResult", McpMessage.InputResponse.class),
        Map.entry("ElicitResult", McpMessage.InputResponse.class),
        Map.entry("TextResourceContents", McpMessage.Contents.class),
        Map.entry("BlobResourceContents", McpMessage.Contents.class),
        Map.entry("Tool", McpMessage.Tool.class));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void isWrittenBackAsEqualJson(Map.Entry<String, Class<?>> part) throws IOException {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    // A tool holds no union, so by itself it is Jackson's unless it is included.
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(SealantModule.builder().include(McpMessage.Tool.class).build());

    try (Stream<Path> files =
        Files.list(Corpus.folder().resolve("mcp/2026-07-28/examples/" + part.getKey()))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file -> {
                String json = Files.readString(file);
                String written = mapper.writeValueAsString(mapper.readValue(json, part.getValue()));
                assertThat(Reading.sameJson(Reading.tree(written), Reading.tree(json)))
                    .as(written)
                    .isTrue();
              });
    }
  }
}

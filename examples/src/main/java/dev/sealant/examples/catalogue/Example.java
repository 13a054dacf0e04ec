package dev.sealant.examples.catalogue;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.geojson.GeoJson;
import dev.sealant.examples.jsonpatch.JsonPatch;
import dev.sealant.examples.mcp.McpMessage;
import dev.sealant.examples.notebooks.FutureNotebook;
import dev.sealant.examples.notebooks.Notebook;
import dev.sealant.examples.pandoc.Pandoc;
import dev.sealant.examples.payments.Payment;
import dev.sealant.examples.rustdoc.Rustdoc;
import dev.sealant.examples.slack.SlackPayload;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The catalogue of examples, for tests: each with its root type and its documents.
 *
 * <pre>{@code
 * assumeTrue(example.isAvailable(), Corpus.absence());
 * JsonValidator<?> validator = Sealant.validator(mapper, example.type());
 * for (Document document : example.documents(Verdict.VALID)) {
 *   validator.parse(document.json());
 * }
 * }</pre>
 */
public enum Example {
  PAYMENTS(Payment.class),
  GEOJSON(GeoJson.class),
  JSON_PATCH(JsonPatch.class),
  PANDOC(Pandoc.class),
  NOTEBOOK(Notebook.class),
  FUTURE_NOTEBOOK(FutureNotebook.class),
  MCP(McpMessage.class),
  MCP_CONTENT(McpMessage.ContentBlock.class),
  SLACK(SlackPayload.class),
  RUSTDOC(Rustdoc.class);

  private final Class<?> model;

  Example(Class<?> model) {
    this.model = model;
  }

  /** Returns the example's main class. */
  public Class<?> model() {
    return model;
  }

  /** Returns the type of a whole document: the model, or for payments a list of them. */
  public Type type() {
    return this == PAYMENTS ? new TypeReference<List<Payment>>() {}.getType() : model;
  }

  /** Returns the one source file that declares the model. */
  public Path source() {
    String file = model.getNestHost().getName().replace('.', '/') + ".java";
    return Corpus.checkout().resolve("examples/src/main/java").resolve(file);
  }

  /** Returns whether the documents can be read. Only those of payments are in the project. */
  public boolean isAvailable() {
    return this == PAYMENTS || Corpus.isPresent();
  }

  /** Returns the documents that have this verdict. */
  public List<Document> documents(Verdict verdict) {
    return all().filter(document -> document.verdict() == verdict).toList();
  }

  private Stream<Document> all() {
    return switch (this) {
      case PAYMENTS ->
          Stream.of(payments("good", Verdict.VALID), payments("bad", Verdict.STRUCTURAL));
      case GEOJSON ->
          Stream.concat(Corpus.listed("geojson"), Corpus.filesIn("geojson/natural-earth"));
      case JSON_PATCH -> Corpus.listed("json-patch");
      case PANDOC -> Corpus.filesIn("pandoc");
      case NOTEBOOK -> Corpus.listed("notebooks");
      case FUTURE_NOTEBOOK -> Stream.concat(NOTEBOOK.documents(Verdict.VALID).stream(), future());
      case MCP -> mcp("\\w+(Request|Notification)");
      case MCP_CONTENT -> mcp("(Text|Image|Audio)Content|ResourceLink|EmbeddedResource");
      case SLACK ->
          Stream.of("slack-blocks/python-sdk", "slack-blocks/java-sdk").flatMap(Corpus::filesIn);
      case RUSTDOC -> Corpus.filesIn("rustdoc");
    };
  }

  private static Document payments(String name, Verdict verdict) {
    String file = "examples/payments/" + name + ".json";
    return new Document(file, Corpus.text(Corpus.checkout().resolve(file)), verdict);
  }

  /** The notebook from a later format, which is valid only for a reader that expects one. */
  private static Stream<Document> future() {
    String file = "notebooks/nbformat/tests/test4plus.ipynb";
    return Stream.of(new Document(file, Corpus.read(file), Verdict.VALID));
  }

  /** Each MCP example is in a folder that is named after its definition. */
  private static Stream<Document> mcp(String definitions) {
    return Corpus.listed("mcp")
        .filter(document -> document.name().matches(".*/(" + definitions + ")/[^/]+"));
  }
}

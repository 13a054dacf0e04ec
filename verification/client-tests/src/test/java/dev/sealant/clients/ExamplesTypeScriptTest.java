package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.JsonValidator;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.TypeScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The TypeScript of every example, with real documents as typed values. */
class ExamplesTypeScriptTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void bothDirectionsCompile(Example example) throws Exception {
    TypeScript export = Exports.typeScript(example.type());
    TsProject project =
        new TsProject(folder)
            .with("input.ts", export.toSource())
            .with("output.ts", export.output().toSource())
            .with("main.ts", "export * as i from './input'; export * as o from './output';");

    assertThat(project.compile("main.ts", TsProject.STRICTEST))
        .isEqualTo(new TsProject.Outcome(0, ""));
  }

  @ParameterizedTest
  @EnumSource
  void documentsAreTypedValuesAndEachVariantIsFound(Example example) throws Exception {
    assumeTrue(example.isAvailable(), Corpus.absence());
    TypeScript export = Exports.typeScript(example.type());
    String output = export.output().toSource();
    JsonValidator<?> validator = Sealant.validator(MAPPER, example.type());
    String type = example == Example.PAYMENTS ? "List_Payment" : example.model().getSimpleName();
    List<Document> documents = example.documents(Document.Verdict.VALID);
    StringBuilder main = new StringBuilder(HEAD);
    List<String> expected = new ArrayList<>();
    int unknown = 0;
    for (int i = 0; i < documents.size(); i++) {
      Object value = validator.parse(documents.get(i).json());
      Map<JsonNode, String> constructors = new HashMap<>();
      for (Record variant : Variants.in(value)) {
        String name = variant.getClass().getSimpleName();
        for (Class<?> union : Variants.unionsOf(variant.getClass())) {
          // A group that no component has as its type is not declared.
          if (output.contains("export const " + union.getSimpleName() + " ")) {
            String constant = union.getSimpleName();
            Variants.keptBy(variant)
                .ifPresent(kept -> constructors.put(kept, constant + "." + name));
            main.append(
                "console.log(output.%s.variantOf(JSON.parse(%s)));\n"
                    .formatted(
                        constant, MAPPER.writeValueAsString(MAPPER.writeValueAsString(variant))));
            expected.add(name);
            break;
          }
        }
      }
      unknown += constructors.size();
      String sent = literal(MAPPER.readTree(documents.get(i).json()), "input", constructors);
      String written =
          literal(MAPPER.readTree(MAPPER.writeValueAsString(value)), "output", constructors);
      // RFC 6902 allows stray members, which TypeScript refuses only in a fresh literal.
      sent = example == Example.JSON_PATCH ? "withStrayKeys(" + sent + ")" : sent;
      main.append("export const sent%d: input.%s = %s;\n".formatted(i, type, sent));
      main.append("export const written%d: output.%s = %s;\n".formatted(i, type, written));
    }
    main.append(
        "export function withStrayKeys<T extends input.%s>(value: T): T { return value; }\n"
            .formatted(type));

    String found =
        new TsProject(folder)
            .with("input.ts", export.toSource())
            .with("output.ts", output)
            .with("main.ts", main.toString())
            .run("main.ts");

    assertThat(found.lines().toList()).isNotEmpty().isEqualTo(expected);
    System.out.printf(
        "%s: %d documents typed, %d variants found, %d distinct unknown values%n",
        example, documents.size(), expected.size(), unknown);
  }

  private static final String HEAD =
      """
      import * as input from "./input";
      import * as output from "./output";
      declare const console: { log(value: unknown): void };
      """;

  /** The JSON as it is, except that a value with an unknown tag is made by its constructor. */
  private static String literal(JsonNode json, String module, Map<JsonNode, String> constructors) {
    String constructor = constructors.isEmpty() ? null : constructors.get(json);
    if (constructor != null) {
      return module + "." + constructor + "(" + json + ")";
    } else if (json.isArray()) {
      return json.valueStream()
          .map(item -> literal(item, module, constructors))
          .collect(Collectors.joining(",", "[", "]"));
    } else if (json.isObject()) {
      return json.propertyStream()
          .map(
              entry ->
                  MAPPER.getNodeFactory().textNode(entry.getKey())
                      + ":"
                      + literal(entry.getValue(), module, constructors))
          .collect(Collectors.joining(",\n", "{", "}"));
    }
    return json.toString();
  }
}

package dev.sealant.clients;

import static dev.sealant.clients.Exports.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.JsonValidator;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.examples.payments.Payment;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.OpenApi;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

/** A client that openapi-generator makes reads what the server writes, and sends it back whole. */
class GeneratedClientTest {
  private static final String VERSIONS =
      """
      V3_0, false
      V3_0, true
      V3_1, false
      V3_1, true
      """;

  private final JsonValidator<Payment> reader = Sealant.validator(MAPPER, Payment.class);
  private final List<?> payments =
      (List<?>)
          Sealant.validator(MAPPER, Example.PAYMENTS.type())
              .parse(Example.PAYMENTS.documents(Document.Verdict.VALID).get(0).json());

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(textBlock = VERSIONS)
  void aJavaClientRoundTripsThePayments(OpenApi.Version version, boolean output) throws Exception {
    List<File> files =
        generate(
            version,
            output,
            new CodegenConfigurator()
                .setGeneratorName("java")
                .setLibrary("native")
                .addAdditionalProperty("useJakartaEe", true)
                .addAdditionalProperty("openApiNullable", false));

    try (URLClassLoader client = compile(files)) {
      Class<?> api = client.loadClass("org.openapitools.client.ApiClient");
      var mapper = (ObjectMapper) api.getMethod("createDefaultObjectMapper").invoke(null);
      Class<?> union = client.loadClass("org.openapitools.client.model.Payment");
      for (Object payment : payments) {
        Object received = mapper.readValue(MAPPER.writeValueAsString(payment), union);

        Object variant = union.getMethod("getActualInstance").invoke(received);
        assertThat(variant.getClass().getSimpleName())
            .isEqualTo(payment.getClass().getSimpleName());
        assertThat(reader.parse(mapper.writeValueAsString(received))).isEqualTo(payment);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(textBlock = VERSIONS)
  void aTypeScriptClientRoundTripsThePayments(OpenApi.Version version, boolean output)
      throws Exception {
    generate(version, output, new CodegenConfigurator().setGeneratorName("typescript-fetch"));
    String main =
        """
        import { PaymentFromJSON, PaymentToJSON } from "./models/Payment";
        for (const json of %s) console.log(JSON.stringify(PaymentToJSON(PaymentFromJSON(json))));
        """
            .formatted(MAPPER.writeValueAsString(payments));

    String sent =
        new TsProject(folder)
            .with("main.ts", main)
            .run("main.ts", List.of("--strict", "--skipLibCheck", "--lib", "es2020,dom"));

    assertThat(sent.lines().map(reader::parse).toList()).hasSize(4).isEqualTo(payments);
  }

  private List<File> generate(OpenApi.Version version, boolean output, CodegenConfigurator settings)
      throws IOException {
    OpenApi export = OpenApi.of(reader.shape()).version(version);
    Path spec = folder.resolve("openapi.json");
    Files.writeString(spec, (output ? export.output() : export).toJson());
    settings.setInputSpec(spec.toString()).setOutputDir(folder.toString());
    return new DefaultGenerator().opts(settings.toClientOptInput()).generate();
  }

  private URLClassLoader compile(List<File> files) throws IOException {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    files.stream()
        .filter(file -> file.toPath().startsWith(folder.resolve("src/main/java")))
        .forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }
}

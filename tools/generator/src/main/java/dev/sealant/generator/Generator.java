package dev.sealant.generator;

import dev.sealant.generator.internal.files.PackageFolder;
import dev.sealant.generator.internal.plan.Plan;
import dev.sealant.generator.internal.source.SourceSettings;
import dev.sealant.generator.internal.source.SourceWriter;
import dev.sealant.schema.internal.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;

/**
 * Generates Java types that accept exactly the documents of a JSON Schema or an OpenAPI document.
 *
 * <pre>{@code
 * GeneratedCode code =
 *     Generator.of(Path.of("openapi.yaml"), "com.example.api").only("Order").generate();
 * code.writeTo(Path.of("target/generated-sources/sealant"));
 * System.out.print(code.summary());
 * }</pre>
 *
 * <p>A generator is immutable: each setting returns a new one. The same input gives the same bytes.
 */
public final class Generator {
  private final Request request;

  private Generator(Request request) {
    this.request = request;
  }

  /** Returns a generator for a schema in JSON or YAML, whose types go into this package. */
  public static Generator of(Path schema, String packageName) {
    require(SourceVersion.isName(packageName), packageName, "a package");
    return new Generator(new Request(schema, packageName));
  }

  /** Names the root's type. By default it is named after a short title, or else after the file. */
  public Generator rootName(String name) {
    requireTypeName(name);
    return with(copy -> copy.rootName = name);
  }

  /**
   * Makes a folder's schemas known by their {@code $id} and their path. Nothing is ever fetched.
   */
  public Generator schemas(Path folder) {
    return with(copy -> copy.schemaFolders.add(folder));
  }

  /** Chooses whose {@code JsonNode} holds free-form values: Jackson 2's, the default, or 3's. */
  public Generator jackson(int majorVersion) {
    require(majorVersion == 2 || majorVersion == 3, "" + majorVersion, "Jackson's version: 2 or 3");
    return with(copy -> copy.jacksonVersion = majorVersion);
  }

  /**
   * Generates only these definitions and what they reach. Here and below, a definition is given by
   * its name, or by a reference such as {@code #/paths/...} or {@code common/user.json}.
   */
  public Generator only(String... definitions) {
    return with(copy -> copy.only.addAll(List.of(definitions)));
  }

  /** Gives a definition's type another name. */
  public Generator rename(String definition, String name) {
    requireTypeName(name);
    return with(copy -> copy.names.put(definition, name));
  }

  /** Uses a class of your own for a definition. That class then decides which values are valid. */
  public Generator useType(String definition, String className) {
    boolean isClass =
        SourceVersion.isName(className)
            && className.matches("([a-z]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*");
    require(isClass, className, "the qualified name of a class");
    return with(copy -> copy.existingTypes.put(definition, className));
  }

  /**
   * Gives each union an {@code @Unknown} variant and makes enums {@code Open}, for later versions.
   */
  public Generator tolerant(boolean tolerant) {
    return with(copy -> copy.tolerant = tolerant);
  }

  /** Gives a builder to each record with at least this many components. By default none has one. */
  public Generator builders(int leastComponents) {
    require(leastComponents > 0, "" + leastComponents, "a number of components");
    return with(copy -> copy.builderWidth = leastComponents);
  }

  /** Makes an integer without bounds a {@code BigInteger}. By default it is a {@code long}. */
  public Generator bigIntegers(boolean big) {
    return with(copy -> copy.bigIntegers = big);
  }

  /** Says whether {@code format} chooses types and is checked, as it is by default. */
  public Generator assertFormats(boolean asserted) {
    return with(copy -> copy.assertsFormats = asserted);
  }

  /**
   * Takes a schema with {@code properties} but no {@code type} for an object, and likewise for the
   * other kinds. The types are simpler, but refuse values that the schema, by oversight, accepts.
   */
  public Generator inferTypes(boolean infer) {
    return with(copy -> copy.infersTypes = infer);
  }

  /**
   * Returns the source code. Nothing is written yet.
   *
   * @throws IllegalArgumentException if the schema is faulty, with the place of the fault
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public GeneratedCode generate() {
    Planning planning = new Planning(request);
    Plan plan = planning.plan();
    String header = PackageFolder.header(planning.origin());
    SourceSettings settings =
        new SourceSettings(
            request.packageName, request.jacksonVersion, request.builderWidth, header);
    return new GeneratedCode(
        request.packageName, header, SourceWriter.write(plan, settings), new Summary(plan));
  }

  private Generator with(Consumer<Request> change) {
    Request copy = new Request(request);
    change.accept(copy);
    return new Generator(copy);
  }

  private static void requireTypeName(String name) {
    boolean legal =
        name.matches("[A-Za-z][A-Za-z0-9_]{0,99}")
            && SourceVersion.isName(name)
            && !Set.of("var", "yield", "record", "sealed", "permits").contains(name);
    require(legal, name, "a name for a type, in ASCII letters, digits and underscores");
  }

  private static void require(boolean holds, String value, String what) {
    if (!holds) {
      throw new IllegalArgumentException(Json.quoted(value) + " is not " + what + ".");
    }
  }
}

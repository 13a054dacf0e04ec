package dev.sealant.schema;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.CustomConstraint;
import dev.sealant.CustomScalar;
import dev.sealant.JsonValidator;
import dev.sealant.Secret;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.Compatibility.Direction;
import dev.sealant.schema.Compatibility.Side;
import dev.sealant.shape.Shapes;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is registered once on the builder, or composed of built-in parts, reaches every export. */
class CustomTypesExportTest {
  record Money(BigDecimal amount, Currency currency) {
    static Money parse(String text) {
      String[] parts = text.split(" ", 2);
      return new Money(new BigDecimal(parts[0]), Currency.getInstance(parts[1]));
    }

    String print() {
      return amount + " " + currency;
    }
  }

  @Retention(RUNTIME)
  @interface Iban {}

  private static boolean hasChecksum(String iban) {
    StringBuilder digits = new StringBuilder();
    (iban.substring(4) + iban.substring(0, 4))
        .chars()
        .forEach(letter -> digits.append(Character.digit(letter, 36)));
    return new BigInteger(digits.toString()).mod(BigInteger.valueOf(97)).equals(BigInteger.ONE);
  }

  record Transfer(Money sum, @Iban String account) {}

  private static JsonValidator<Transfer> transfers(String amounts) {
    CustomScalar<Money> money =
        CustomScalar.string(Money.class, Money::parse, Money::print)
            .schema(Shapes.string().matching(amounts))
            .description("An amount and its currency.")
            .message("expected an amount like 12.50 EUR, found {found}.");
    CustomConstraint<Iban> iban =
        CustomConstraint.of(Iban.class, String.class, (annotation, text) -> hasChecksum(text))
            .schema(Shapes.string().matching("[A-Z]{2}[0-9A-Z]{13,32}"))
            .format("iban")
            .message("expected an IBAN, found {found}.");
    SealantModule module = SealantModule.builder().scalar(money).constraint(iban).build();
    return Sealant.validator(new ObjectMapper().registerModule(module), Transfer.class);
  }

  private static final JsonValidator<Transfer> TRANSFERS = transfers("[0-9]+\\.[0-9]{2} [A-Z]{3}");

  private static JsonNode schemaOf(JsonValidator<?> validator) throws IOException {
    return new ObjectMapper().readTree(JsonSchema.of(validator.shape()).toJson());
  }

  @Test
  void theSchemaAgreesWithTheReaderAndNamesWhatItCannotSay() throws IOException {
    SchemaValidator schema = SchemaValidator.of(JsonSchema.of(TRANSFERS.shape()).toJson());
    String good = "{\"sum\":\"1.00 EUR\",\"account\":\"DE89370400440532013000\"}";
    JsonNode account = schemaOf(TRANSFERS).findPath("account");

    assertThat(TRANSFERS.accepts(good)).isTrue();
    assertThat(schema.issues(good)).isEmpty();
    for (String bad : List.of(good.replace("1.00", "1"), good.replace("DE", "de"))) {
      assertThat(TRANSFERS.accepts(bad)).isFalse();
      assertThat(schema.issues(bad)).hasSize(1);
    }
    assertThat(TRANSFERS.accepts(good.replace("89", "88"))).isFalse();
    assertThat(account.get("$comment").asText()).isEqualTo("Also checked: @Iban");
    assertThat(account.get("format").asText()).isEqualTo("iban");
  }

  @Test
  void typeScriptAndZodHaveTheScalarByName() {
    assertThat(TypeScript.of(TRANSFERS.shape()).toSource())
        .contains("/** An amount and its currency. */\nexport type Money = string;", "sum: Money;");
    assertThat(Zod.of(TRANSFERS.shape()).toSource()).contains("Money", "[A-Z]{3}", "{13,32}");
  }

  @Test
  void aNarrowerScalarIsABreak() {
    Compatibility change =
        Compatibility.of(Side.of(TRANSFERS), Side.of(transfers("[0-9]+\\.[0-9]{2} EUR")));

    assertThat(
            Stream.concat(
                change.breaks(Direction.BACKWARD).stream(),
                change.undecided(Direction.BACKWARD).stream()))
        .extracting(Compatibility.Finding::pointer)
        .containsExactly("/sum");
    assertThat(change.breaks(Direction.FORWARD)).isEmpty();
    assertThat(change.undecided(Direction.FORWARD)).isEmpty();
  }

  @Size(min = 5, max = 5)
  @Retention(RUNTIME)
  @Constraint(validatedBy = {})
  @interface Zip {}

  sealed interface Place {}

  record Anywhere() implements Place {}

  record Area(@Zip String from, @DecimalMin("1") String to, @Secret int pin) implements Place {
    @AssertTrue
    boolean isOrdered() {
      return from.compareTo(to) <= 0;
    }
  }

  @Test
  void composedConstraintsAreExportedAndTheRestIsNamed() throws IOException {
    JsonValidator<Place> places =
        Sealant.validator(new ObjectMapper().registerModule(new SealantModule()), Place.class);
    JsonNode area = schemaOf(places).findPath("Area");

    assertThat(area.at("/properties/from/minLength").asInt()).isEqualTo(5);
    assertThat(area.at("/properties/to/$comment").asText()).startsWith("Also checked: number.min");
    assertThat(area.at("/properties/pin/type").asText()).isEqualTo("integer");
    assertThat(area.get("$comment").asText()).isEqualTo("Also checked: the constraints on ordered");
    assertThat(TypeScript.of(places.shape()).toSource())
        .contains("type: \"Area\";", "pin: number;");
    assertThat(Zod.of(places.shape()).toSource()).contains("discriminatedUnion");
    assertThat(OpenApi.of(places.shape()).toJson()).contains("\"discriminator\"");
  }

  record Parcel(int id, @JsonUnwrapped Place place) {}

  @Test
  void aCheckedVariantCanStillBeFlattened() throws IOException {
    JsonValidator<Parcel> parcels =
        Sealant.validator(new ObjectMapper().registerModule(new SealantModule()), Parcel.class);
    SchemaValidator schema = SchemaValidator.of(JsonSchema.of(parcels.shape()).toJson());
    String good = "{\"id\":1,\"type\":\"Area\",\"from\":\"10000\",\"to\":\"2\",\"pin\":1}";

    assertThat(parcels.accepts(good)).isTrue();
    assertThat(schema.issues(good)).isEmpty();
    assertThat(schema.issues(good.replace("10000", "1"))).hasSize(1);
    assertThat(schemaOf(parcels).toString()).contains("the constraints on ordered");
    assertThat(TypeScript.of(parcels.shape()).toSource()).contains("pin: number;");
    assertThat(Zod.of(parcels.shape()).toSource()).contains("pin: z.int");
  }
}

package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.REJECTED;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.json;
import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.TYPE_USE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.CustomConstraint;
import dev.sealant.CustomScalar;
import dev.sealant.Issue;
import dev.sealant.MessageTemplates;
import dev.sealant.ModuleBuilder;
import dev.sealant.Panic;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.SealantModule;
import dev.sealant.shape.Shapes;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Scalars and constraints that an application registers. */
class CustomTypesTest {
  record Money(BigDecimal amount, Currency currency) {
    static Money parse(String text) {
      int space = text.indexOf(' ');
      return new Money(
          new BigDecimal(text.substring(0, space)),
          Currency.getInstance(text.substring(space + 1)));
    }

    @Override
    public String toString() {
      return amount + " " + currency;
    }
  }

  record Cents(long count) {
    Cents {
      if (count == 13) {
        throw new IllegalArgumentException("is unlucky.");
      }
    }
  }

  @Retention(RUNTIME)
  @Target({FIELD, TYPE_USE})
  @interface Multiple {
    int of();

    String message() default "";
  }

  @Retention(RUNTIME)
  @Target({FIELD, TYPE_USE})
  @interface InEuros {}

  @Retention(RUNTIME)
  @Target({FIELD, TYPE_USE})
  @interface Sorted {}

  private static ModuleBuilder<SealantModule> module() {
    return SealantModule.builder()
        .scalar(
            CustomScalar.string(Money.class, Money::parse, Money::toString)
                .schema(Shapes.string().matching("[0-9]+\\.[0-9]{2} [A-Z]{3}"))
                .message("expected an amount like 12.50 EUR, found {found}."))
        .scalar(
            CustomScalar.integer(Cents.class, Cents::new, Cents::count)
                .schema(Shapes.integer().min(0)))
        .scalar(CustomScalar.string(Locale.class, Locale::forLanguageTag, Locale::toLanguageTag))
        .constraint(
            CustomConstraint.of(Multiple.class, Integer.class, (use, n) -> n % use.of() == 0)
                .schemaFrom(use -> Shapes.integer().min(use.of()))
                .message("expected a multiple of {of}, found {found}."))
        .constraint(
            CustomConstraint.of(
                InEuros.class, Money.class, (use, sum) -> sum.toString().endsWith("EUR")))
        .constraint(
            CustomConstraint.of(
                Sorted.class, Iterable.class, (use, items) -> items.toString().equals("[1, 2]")));
  }

  private static final Setup OWN = Cases.with(module());
  private static final Money PRICE = Money.parse("12.50 EUR");

  record Offer(Money price, Optional<Cents> fee, Map<Money, List<Money>> steps, Locale locale) {}

  @Test
  void aScalarIsReadAndWrittenWhereverABuiltInOneIs() {
    OWN.roundTrip(Money.class, "'12.50 EUR'", PRICE);
    OWN.roundTrip(
        Offer.class,
        "{'price':'12.50 EUR','fee':7,'steps':{'12.50 EUR':['12.50 EUR']},'locale':'de-DE'}",
        new Offer(PRICE, Optional.of(new Cents(7)), Map.of(PRICE, List.of(PRICE)), Locale.GERMANY));
    OWN.roundTrip(
        new TypeReference<Map<Money, Cents>>() {}.getType(),
        "{'12.50 EUR':7}",
        new LinkedHashMap<>(Map.of(PRICE, new Cents(7))));
  }

  static final class Cart {
    public @Nullable Money total;
    public @Nullable Map<Money, Integer> counts;
    public @Nullable Locale locale;
  }

  @Test
  void soItIsInABeanThatJacksonBinds() throws Exception {
    String json = "{'total':'12.50 EUR','counts':{'12.50 EUR':1},'locale':'de-DE'}";
    Cart cart = OWN.mapper().readValue(json(json), Cart.class);

    assertThat(cart.total).isEqualTo(PRICE);
    assertThat(cart.counts).containsOnlyKeys(PRICE);
    assertThat(OWN.write(cart)).isEqualTo(json);
    assertThatThrownBy(() -> OWN.mapper().readValue(json("{'total':'1'}"), Cart.class))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("/total");
  }

  interface Sku {
    String code();
  }

  record BookSku(@Override String code) implements Sku {}

  record Line(Sku sku, Object any) {}

  static final class Shelf {
    public @Nullable Sku sku;
    public @Nullable Map<Sku, Integer> counts;
  }

  @Test
  void anInterfaceIsAScalarWithAllItsClasses() throws Exception {
    Setup skus =
        Cases.with(
            SealantModule.builder()
                .scalar(CustomScalar.string(Sku.class, BookSku::new, Sku::code)));
    Sku sku = new BookSku("a");
    String shelf = "{'sku':'a','counts':{'a':1}}";

    assertThat(skus.check(Line.class, "{'sku':'a','any':1}")).hasValue(new Line(sku, 1));
    assertThat(skus.write(new Line(sku, sku))).isEqualTo("{'sku':'a','any':'a'}");
    assertThat(skus.write(List.of(sku))).isEqualTo("['a']");
    assertThat(skus.write(skus.mapper().readValue(json(shelf), Shelf.class))).isEqualTo(shelf);
  }

  @Test
  void itsMessageStandsForEveryFault() {
    for (String bad : List.of("'12,50 EUR'", "'12.50 XXY'", "12.5", "{}")) {
      assertThat(OWN.check(Money.class, bad))
          .hasOnlyIssue("", WRONG_TYPE)
          .saying("expected an amount like 12.50 EUR, found ");
    }
    Issue issue = OWN.check(Money.class, "'x'").checked().issues().get(0);
    MessageTemplates german = MessageTemplates.of(Map.of("sealant.scalar.Money", "Kein Betrag."));

    assertThat(issue.message()).endsWith("found the string \"x\".");
    assertThat(issue.localized(Locale.GERMAN, german).message()).isEqualTo("Kein Betrag.");
  }

  @Test
  void withNoMessageEachFaultHasItsUsualOne() {
    assertThat(OWN.check(Cents.class, "-1")).hasOnlyIssue("", CONSTRAINT).saying("at least 0");
    assertThat(OWN.check(Cents.class, "1.5")).hasOnlyIssue("", WRONG_TYPE);
    assertThat(OWN.check(Cents.class, "13")).hasOnlyIssue("", REJECTED).saying("is unlucky.");
  }

  record Box(@Multiple(of = 6) int eggs) {}

  record Order(
      @Multiple(of = 6) int eggs,
      List<@Multiple(of = 2, message = "needs pairs of {of}") Integer> shoes,
      @InEuros Money price,
      @Sorted List<Integer> sizes,
      @JsonIgnoreProperties("x") Box box) {}

  @Test
  void aConstraintIsCheckedWhereverABuiltInOneIs() {
    assertThat(
            OWN.check(
                Order.class,
                "{'eggs':12,'shoes':[2],'price':'1.00 EUR','sizes':[1,2],'box':{'eggs':6}}"))
        .isValid();
    List<Issue> issues =
        OWN.check(
                Order.class,
                "{'eggs':7,'shoes':[3],'price':'1.00 USD','sizes':[2,1],'box':{'eggs':0}}")
            .checked()
            .issues();

    assertThat(issues)
        .extracting(issue -> issue.pointer() + " " + issue.message())
        .containsExactly(
            "/eggs expected a multiple of 6, found 7.",
            "/shoes/0 needs pairs of 2",
            "/price expected a value that meets @InEuros, found \"1.00 USD\".",
            "/sizes expected a value that meets @Sorted, found an array.",
            "/box/eggs expected a multiple of 6, found 0.");
    assertThat(issues.get(0).rule()).isEqualTo("constraint.Multiple");
    assertThat(issues.get(0).arguments()).isEqualTo(Map.of("of", 6));
  }

  @Retention(RUNTIME)
  @interface Ordered {}

  sealed interface Period {
    int from();

    int to();
  }

  @Ordered
  record Days(@Override int from, @Override int to) implements Period {}

  @Ordered
  static final class Hours {
    public int from;
    public int to;
  }

  record Plan(Period days, @JsonIgnoreProperties("x") Hours hours) {}

  @Test
  void aConstraintOnAClassIsCheckedOnTheFinishedValue() {
    Setup setup =
        Cases.with(
            SealantModule.builder()
                .constraint(
                    CustomConstraint.of(
                        Ordered.class,
                        Object.class,
                        (use, value) ->
                            value instanceof Hours hours
                                ? hours.from <= hours.to
                                : ((Period) value).from() <= ((Period) value).to())));
    String json = "{'days':{'type':'Days','from':1,'to':%d},'hours':{'from':1,'to':%<d}}";

    assertThat(setup.check(Plan.class, String.format(Locale.ROOT, json, 2))).isValid();
    assertThat(setup.check(Plan.class, String.format(Locale.ROOT, json, 0)))
        .hasIssues("/days constraint", "/hours constraint")
        .saying("meets @Ordered, found an object.");
  }

  record Misplaced(@Multiple(of = 2) String text) {}

  @Retention(RetentionPolicy.CLASS)
  @interface Unseen {}

  @Test
  void whatCannotWorkIsRefusedAtOnce() {
    CustomScalar<Cents> cents = CustomScalar.integer(Cents.class, Cents::new, Cents::count);

    assertThatThrownBy(() -> OWN.check(Misplaced.class, "{}"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("@Multiple does not apply to String.");
    assertThatIllegalArgumentException().isThrownBy(() -> cents.schema(Shapes.string()));
    assertThatIllegalArgumentException().isThrownBy(() -> module().scalar(cents));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CustomConstraint.of(Unseen.class, String.class, (use, text) -> true));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                CustomConstraint.of(InEuros.class, Money.class, (use, sum) -> true)
                    .schema(Shapes.number()));
  }
}

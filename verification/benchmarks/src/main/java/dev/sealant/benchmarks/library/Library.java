package dev.sealant.benchmarks.library;

import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import java.lang.reflect.Type;
import java.util.List;

/** The contenders. */
public enum Library {
  VALIDATOR_2("Validator on 2"),
  SEALANT_2("Mapper on 2"),
  JACKSON_2("Jackson 2"),
  VALIDATOR_3("Validator on 3"),
  SEALANT_3("Mapper on 3"),
  JACKSON_3("Jackson 3"),
  BLACKBIRD("Blackbird"),
  DSL_JSON("DSL-JSON"),
  AVAJE("avaje-jsonb"),
  FASTJSON2("fastjson2"),
  MOSHI("Moshi"),
  EVERIT("everit"),
  NETWORKNT("networknt");

  private final String title;

  Library(String title) {
    this.title = title;
  }

  /** Returns each Sealant adapter, followed by its stock mapper. */
  public static List<Library> rivals() {
    return List.of(SEALANT_2, JACKSON_2, SEALANT_3, JACKSON_3);
  }

  /** Returns the validator and the mapper with Sealant, for a stock mapper. */
  public List<Library> withSealant() {
    return this == JACKSON_3 ? List.of(VALIDATOR_3, SEALANT_3) : List.of(VALIDATOR_2, SEALANT_2);
  }

  /** Returns the name in a table. */
  public String title() {
    return title;
  }

  /** Returns the stock mapper whose time counts as 1 for this library. */
  public Library baseline() {
    return this == SEALANT_3 || this == VALIDATOR_3 ? JACKSON_3 : JACKSON_2;
  }

  public boolean isSealant() {
    return this == SEALANT_2 || this == SEALANT_3 || isValidator();
  }

  /** Returns whether this is Sealant through a validator, and not through the mapper. */
  public boolean isValidator() {
    return this == VALIDATOR_2 || this == VALIDATOR_3;
  }

  /** Returns whether the library gains speed by reading a double as one near it. */
  public boolean roundsDoubles() {
    return this == DSL_JSON || this == AVAJE;
  }

  /** Returns whether this is a validator, which has no writer of its own. */
  public boolean onlyReads() {
    return this == EVERIT || this == NETWORKNT || isValidator();
  }

  /**
   * Returns whether the library can read this type. Those that are not Jackson would need a
   * hand-written reader for each positional record of an adjacent union.
   */
  public boolean supports(Type type) {
    return !List.of(MOSHI, FASTJSON2, DSL_JSON, AVAJE).contains(this)
        || Union.within(type).stream().allMatch(Union::isInternal);
  }

  /** Sets the library up for a type. */
  public Codec codec(Type type) {
    return switch (this) {
      case SEALANT_2 -> Jackson2Codec.of(Jackson2Codec.sealant(), type);
      case JACKSON_2 -> Jackson2Codec.of(Jackson2Codec.stock(type), type);
      case SEALANT_3 -> Jackson3Codec.of(Jackson3Codec.sealant(), type);
      case JACKSON_3 -> Jackson3Codec.of(Jackson3Codec.stock(type), type);
      case BLACKBIRD ->
          Jackson2Codec.of(Jackson2Codec.stock(type).registerModule(new BlackbirdModule()), type);
      case VALIDATOR_2, VALIDATOR_3 -> ValidatingCodec.sealant(validator(type));
      case DSL_JSON -> new DslJsonCodec(type);
      case AVAJE -> AvajeCodec.of(type);
      case FASTJSON2 -> new FastjsonCodec(type);
      case MOSHI -> new MoshiCodec(type);
      case EVERIT -> ValidatingCodec.everit(type);
      case NETWORKNT -> ValidatingCodec.networknt(type);
    };
  }

  /**
   * Sets one of the {@link #rivals} up for a sealed type with no annotations, doing no more than a
   * user must. {@link #codec} walks the whole model first, which would be charged to a cold start.
   */
  public Codec bareCodec(Class<?> union) {
    return switch (this) {
      case JACKSON_2 -> Jackson2Codec.of(Jackson2Codec.bare(union), union);
      case JACKSON_3 -> Jackson3Codec.of(Jackson3Codec.bare(union), union);
      default -> codec(union);
    };
  }

  /** Returns the validator of a library that {@link #isSealant}. */
  public JsonValidator<?> validator(Type type) {
    return switch (this) {
      case SEALANT_2, VALIDATOR_2 -> Sealant.validator(Jackson2Codec.sealant(), type);
      case SEALANT_3, VALIDATOR_3 ->
          dev.sealant.jackson3.Sealant.validator(Jackson3Codec.sealant(), type);
      default -> throw new IllegalStateException(title + " has no validator.");
    };
  }
}

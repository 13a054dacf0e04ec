package dev.sealant;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One fault in a document: where it is, what kind it is, and how to put it right.
 *
 * <pre>{@code
 * for (Issue issue : payments.check(json).issues()) {
 *   log.warn("{} {}: {}", issue.code(), issue.pointer(), issue.message());
 * }
 * }</pre>
 *
 * <p>Issues are values: two with the same content are equal. Only Sealant implements this type.
 */
public interface Issue extends Serializable {
  /**
   * Returns the RFC 6901 pointer into the input as it was sent; for something missing, to where it
   * should be. It holds the sender's keys exactly, so escape it for a log, as {@code toString}
   * does.
   */
  String pointer();

  /** Returns the kind of fault. */
  Code code();

  /**
   * Returns a stable key for the fault, finer than its code, such as {@code "size.min"}. Later
   * releases may add keys.
   */
  String rule();

  /**
   * Returns what the rule asks for, such as {@code {min=3}}. The values are strings, numbers,
   * booleans and lists of them. An argument may be a key of the input, but never one of its values.
   */
  Map<String, Object> arguments();

  /** Returns what is wrong, in words that are safe to send to a client or a log. */
  String message();

  /** Returns the line, from 1, or -1 where there is no source text. */
  int line();

  /** Returns the column, from 1, or -1 where there is no source text. */
  int column();

  /** Returns the tags, keys or kinds that would have been right here. It may be empty. */
  List<String> expected();

  /** Returns the expected value that the sender most likely meant. */
  Optional<String> suggestion();

  /** Returns this issue with its message in a locale, from the module's templates. */
  Issue localized(Locale locale);

  /** Returns this issue with its message in a locale, from these templates before the module's. */
  Issue localized(Locale locale, MessageTemplates templates);

  /** The kinds of fault. Later releases may add to them. In JSON and text they are lower case. */
  enum Code {
    /** The input is not JSON. */
    @Tag("malformed_json")
    MALFORMED_JSON,
    /** A value is of the wrong JSON kind, or is text in the wrong format. */
    @Tag("wrong_type")
    WRONG_TYPE,
    /** A required key or position is absent. */
    @Tag("missing_field")
    MISSING_FIELD,
    /** A key or position is not part of the model. */
    @Tag("unknown_field")
    UNKNOWN_FIELD,
    /** A key, or an element of a set, is there twice. */
    @Tag("duplicate_field")
    DUPLICATE_FIELD,
    /** A union's tag is absent or null. */
    @Tag("missing_tag")
    MISSING_TAG,
    /** A union's tag names no variant. */
    @Tag("unknown_tag")
    UNKNOWN_TAG,
    /** A value is not in its enum or key set. */
    @Tag("unknown_value")
    UNKNOWN_VALUE,
    /** No variant of an untagged union fits. */
    @Tag("no_match")
    NO_MATCH,
    /** A value breaks a constraint, or is out of its type's range. */
    @Tag("constraint")
    CONSTRAINT,
    /** A constructor or a custom deserializer refused the value. */
    @Tag("rejected")
    REJECTED,
    /** The input is past one of the reader's limits. */
    @Tag("limit")
    LIMIT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}

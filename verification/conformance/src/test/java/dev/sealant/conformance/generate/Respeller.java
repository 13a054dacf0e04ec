package dev.sealant.conformance.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sealant.schema.internal.json.Json;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Writes a document in the many ways that JSON allows, and in some that it nearly allows. */
public final class Respeller {
  private static final List<String> SPACES =
      List.of(" ", "\n", "\r\n", "\t", "\n" + " ".repeat(11));

  /** Pieces that are near the edge of JSON's grammar, or of UTF-8. */
  private static final List<byte[]> SPLINTERS =
      Stream.concat(
              Stream.of(
                      "\"",
                      "\\",
                      ",",
                      ":",
                      "{",
                      "}",
                      "[",
                      "]",
                      "0",
                      "-",
                      "+",
                      ".",
                      "e",
                      "E9",
                      " ",
                      "\0",
                      "\n",
                      "\f",
                      "/",
                      "null",
                      "\\u",
                      "\\ud800",
                      "\\u0000",
                      "é",
                      "\u2028",
                      "😀",
                      "\uFEFF",
                      "99999999999999999999")
                  .map(text -> text.getBytes(UTF_8)),
              Stream.of("80", "c080", "c3", "e08080", "eda080", "f4908080", "ff", "7f")
                  .map(java.util.HexFormat.of()::parseHex))
          .toList();

  private final Random random;

  public Respeller(Random random) {
    this.random = random;
  }

  /** Well-formed JSON with its own white space, escapes and key order. A key may come twice. */
  public byte[] respell(Object document) {
    StringBuilder text = new StringBuilder();
    int oddity = random.nextInt(3) == 0 ? Integer.MAX_VALUE : 2 + random.nextInt(30);
    write(document, text, oddity);
    return text.toString().getBytes(UTF_8);
  }

  /** The text with a few bytes put in, replaced or cut off. */
  public byte[] damage(byte[] json) {
    int at = random.nextInt(json.length + 1);
    int resume =
        random.nextInt(8) == 0 ? json.length : Math.min(json.length, at + random.nextInt(3));
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    damaged.write(json, 0, at);
    if (random.nextInt(4) > 0) {
      damaged.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    damaged.write(json, resume, json.length - resume);
    return damaged.toByteArray();
  }

  /** One choice in {@code oddity} is made in an unusual way. */
  private void write(Object value, StringBuilder text, int oddity) {
    space(text, oddity);
    Map<String, Object> members = Json.asObject(value);
    if (members != null) {
      List<String> keys = new ArrayList<>(members.keySet());
      if (!keys.isEmpty() && random.nextInt(oddity) < 2 && random.nextInt(20) == 0) {
        keys.add(keys.get(random.nextInt(keys.size())));
      }
      if (random.nextInt(oddity) < 4) {
        Collections.shuffle(keys, random);
      }
      text.append('{');
      for (int i = 0; i < keys.size(); i++) {
        write(keys.get(i), text.append(i == 0 ? "" : ","), oddity);
        write(members.get(keys.get(i)), text.append(':'), oddity);
      }
      space(text, oddity).append('}');
    } else if (value instanceof List<?> elements) {
      text.append('[');
      for (int i = 0; i < elements.size(); i++) {
        write(elements.get(i), text.append(i == 0 ? "" : ","), oddity);
      }
      space(text, oddity).append(']');
    } else if (value instanceof String string && random.nextInt(oddity) == 0) {
      escape(string, text);
    } else {
      text.append(Json.compact(value));
    }
    space(text, oddity);
  }

  private void escape(String string, StringBuilder text) {
    text.append('"');
    string
        .codePoints()
        .mapToObj(Character::toString)
        .forEach(
            each -> {
              if (random.nextInt(3) == 0) {
                String format = random.nextBoolean() ? "\\u%04x" : "\\u%04X";
                each.chars().forEach(unit -> text.append(String.format(format, unit)));
              } else {
                String quoted = Json.quoted(each);
                text.append(quoted, 1, quoted.length() - 1);
              }
            });
    text.append('"');
  }

  private StringBuilder space(StringBuilder text, int oddity) {
    return random.nextInt(oddity) == 0
        ? text.append(SPACES.get(random.nextInt(SPACES.size())))
        : text;
  }
}

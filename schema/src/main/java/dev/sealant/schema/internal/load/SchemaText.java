package dev.sealant.schema.internal.load;

import dev.sealant.internal.document.Encoding;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.token.Limits;
import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads a schema file, in JSON or in YAML 1.2, as plain values. */
final class SchemaText {
  private SchemaText() {}

  static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static boolean isYaml(Path file) {
    return file.toString().matches("(?is).*\\.ya?ml");
  }

  static @Nullable Object read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      Charset charset = Encoding.of(bytes, 0, bytes.length).charset();
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return isYaml(file) ? new Yaml().parse(text) : Json.parse(text);
    } catch (IOException e) {
      String why = e instanceof CharacterCodingException ? "save it as UTF-8." : e.toString();
      throw new UncheckedIOException("The schema " + file + " cannot be read: " + why, e);
    } catch (NoClassDefFoundError e) {
      throw new IllegalArgumentException(
          "To read YAML, add the dependency org.snakeyaml:snakeyaml-engine.", e);
    }
  }

  /** A class of its own, so that the optional library is loaded only for YAML. */
  private static final class Yaml {
    /** Aliases can make a small file stand for a vast or endless tree. */
    private int valuesLeft = 5_000_000;

    @Nullable Object parse(String text) {
      LoadSettings settings =
          LoadSettings.builder()
              .setSchema(new CoreSchema())
              .setCodePointLimit(Integer.MAX_VALUE)
              .setMaxAliasesForCollections(Integer.MAX_VALUE)
              .build();
      try {
        ParserImpl parser = new ParserImpl(settings, new StreamReader(settings, text));
        return new Composer(settings, parser)
            .getSingleNode()
            .map(node -> plain(node, 0))
            .orElse(null);
      } catch (YamlEngineException | StackOverflowError e) {
        String why = Objects.toString(e.getMessage(), "it is nested too deep");
        throw new IllegalArgumentException(
            "Malformed YAML: " + Echo.escaped(why.replaceAll("\\s+", " "), 400), e);
      }
    }

    private @Nullable Object plain(Node node, int depth) {
      if (--valuesLeft < 0 || depth > Limits.DEFAULT.depth()) {
        throw fault(node, "with its aliases written out, it is too large or nested too deep");
      } else if (node instanceof SequenceNode sequence) {
        List<@Nullable Object> elements = new ArrayList<>();
        sequence.getValue().forEach(each -> elements.add(plain(each, depth + 1)));
        return elements;
      } else if (node instanceof MappingNode mapping) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (NodeTuple member : mapping.getValue()) {
          if (!(member.getKeyNode() instanceof ScalarNode key)
              || members.containsKey(key.getValue())) {
            throw fault(member.getKeyNode(), "this key is repeated, or is not a string");
          }
          members.put(key.getValue(), plain(member.getValueNode(), depth + 1));
        }
        return members;
      }
      String text = ((ScalarNode) node).getValue();
      Tag tag = node.getTag();
      if (tag.equals(Tag.INT) || tag.equals(Tag.FLOAT)) {
        try {
          return text.matches("0[xo].+")
              ? new BigDecimal(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8))
              : new BigDecimal(text);
        } catch (NumberFormatException e) {
          throw fault(node, "JSON has no number " + text);
        }
      }
      return tag.equals(Tag.NULL) ? null : tag.equals(Tag.BOOL) ? Boolean.valueOf(text) : text;
    }

    private static YamlEngineException fault(Node node, String why) {
      int line = node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
      return new YamlEngineException("at line " + line + ", " + why + ".");
    }
  }
}

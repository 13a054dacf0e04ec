package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.write.WriteFailure;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What a mapper does for core's writers during one call. */
final class GeneratorOutput extends GeneratorSink implements Output {
  private final SerializerProvider provider;
  private final Settings settings;

  GeneratorOutput(JsonGenerator generator, SerializerProvider provider, Settings settings) {
    super(generator);
    this.provider = provider;
    this.settings = settings;
  }

  @Override
  public Mapping mapping() {
    return new WriteMapping(provider, settings);
  }

  @Override
  public void nul() throws IOException {
    JacksonApi.writeNull(generator, provider);
  }

  @Override
  public void embedded(@Nullable Object value) throws IOException {
    if (value instanceof byte[] bytes) {
      generator.writeBinary(provider.getConfig().getBase64Variant(), bytes, 0, bytes.length);
    } else {
      super.embedded(value);
    }
  }

  @Override
  public void tree(Object tree) throws IOException {
    checkFinite((JsonNode) tree);
    ((JsonNode) tree).serialize(generator, provider);
  }

  /** The generator would write NaN as a string, which is another value. */
  private static void checkFinite(JsonNode node) {
    if (node.isContainerNode()) {
      for (JsonNode child : node) {
        checkFinite(child);
      }
    } else if ((node.isDouble() || node.isFloat()) && !Double.isFinite(node.doubleValue())) {
      throw WriteFailure.notFinite(node.doubleValue());
    }
  }

  @Override
  public boolean treeHas(Object tree, String key) {
    return tree instanceof JsonNode node && node.has(key);
  }

  @Override
  public void foreign(ForeignForm.Binding binding, Object value) throws IOException {
    if (binding instanceof WriteBinding ours) {
      ours.write(value, generator, provider);
    } else {
      JacksonApi.writeValue(value, generator, provider);
    }
  }

  @Override
  public void foreignKey(ForeignForm.Binding binding, Object key) throws IOException {
    provider.findKeySerializer(key.getClass(), null).serialize(key, generator, provider);
  }

  @Override
  public Cursor capture(Writing writing) throws IOException {
    TokenBuffer buffer = JacksonApi.writeBuffer(generator, provider);
    writing.writeTo(new GeneratorOutput(buffer, provider, settings));
    ParserSource source = new ParserSource(buffer.asParser());
    return new Cursor(source, source.next(), 0, Limits.NONE);
  }
}

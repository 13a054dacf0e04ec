package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.write.WriteFailure;
import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.util.TokenBuffer;

/** What a mapper does for core's writers during one call. */
final class GeneratorOutput extends GeneratorSink implements Output {
  private final SerializationContext context;
  private final Settings settings;

  GeneratorOutput(JsonGenerator generator, SerializationContext context, Settings settings) {
    super(generator);
    this.context = context;
    this.settings = settings;
  }

  @Override
  public Mapping mapping() {
    return new WriteMapping(context, settings);
  }

  @Override
  public void tree(Object tree) {
    checkFinite((JsonNode) tree);
    ((JsonNode) tree).serialize(generator, context);
  }

  /** The generator would write NaN as a string, which is another value. */
  private static void checkFinite(JsonNode node) {
    if (node.isContainer()) {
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
  public void foreign(ForeignForm.Binding binding, Object value) {
    if (binding instanceof WriteBinding ours) {
      ours.write(value, generator, context);
    } else {
      context.writeValue(generator, value);
    }
  }

  @Override
  public void foreignKey(ForeignForm.Binding binding, Object key) {
    context.findKeySerializer(key.getClass(), null).serialize(key, generator, context);
  }

  @Override
  public Cursor capture(Writing writing) throws IOException {
    TokenBuffer buffer = context.bufferForValueConversion();
    writing.writeTo(new GeneratorOutput(buffer, context, settings));
    ParserSource source = new ParserSource(buffer.asParser());
    return new Cursor(source, source.next(), 0, Limits.NONE);
  }
}

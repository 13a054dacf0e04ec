package dev.sealant.benchmarks.library;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.codec.BeanInfo;
import com.alibaba.fastjson2.modules.ObjectReaderAnnotationProcessor;
import com.alibaba.fastjson2.modules.ObjectReaderModule;
import com.alibaba.fastjson2.modules.ObjectWriterAnnotationProcessor;
import com.alibaba.fastjson2.modules.ObjectWriterModule;
import com.alibaba.fastjson2.reader.ObjectReaderProvider;
import com.alibaba.fastjson2.writer.ObjectWriterProvider;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** fastjson2, told of each union what its {@code @JSONType} annotation would tell it. */
final class FastjsonCodec implements Codec {
  private final Type type;
  private final List<Union> unions;
  private final JSONReader.Context reading;
  private final JSONWriter.Context writing;

  FastjsonCodec(Type type) {
    this.type = type;
    this.unions = Union.within(type);
    ObjectReaderProvider readers = new ObjectReaderProvider();
    readers.register(new Reading());
    // Without this feature an unknown key of an enum is read as null.
    reading = new JSONReader.Context(readers, JSONReader.Feature.ErrorOnEnumNotMatch);
    ObjectWriterProvider writers = new ObjectWriterProvider();
    writers.register(new Writing());
    writing =
        new JSONWriter.Context(
            writers, JSONWriter.Feature.WriteMapNullValue, JSONWriter.Feature.WriteEnumsUsingName);
  }

  @Override
  public Object read(byte[] json) {
    return JSON.parseObject(json, type, reading);
  }

  @Override
  public byte[] write(Object value) {
    return JSON.toJSONBytes(value, StandardCharsets.UTF_8, writing);
  }

  private void describe(BeanInfo info, Class<?> described) {
    for (Union union : unions) {
      if (union.type() == described) {
        info.typeKey = union.key();
        info.seeAlso = union.variants().values().toArray(Class<?>[]::new);
        info.seeAlsoNames = union.variants().keySet().toArray(String[]::new);
      }
      union
          .variants()
          .forEach(
              (tag, variant) -> {
                if (variant == described) {
                  info.typeKey = union.key();
                  info.typeName = tag;
                  info.writerFeatures |= JSONWriter.Feature.WriteClassName.mask;
                }
              });
    }
  }

  private final class Reading implements ObjectReaderModule {
    @Override
    public ObjectReaderAnnotationProcessor getAnnotationProcessor() {
      return new ObjectReaderAnnotationProcessor() {
        @Override
        public void getBeanInfo(BeanInfo info, Class<?> described) {
          describe(info, described);
        }
      };
    }
  }

  private final class Writing implements ObjectWriterModule, ObjectWriterAnnotationProcessor {
    @Override
    @SuppressWarnings("rawtypes") // The method that this overrides takes a raw Class.
    public void getBeanInfo(BeanInfo info, Class described) {
      describe(info, described);
    }

    @Override
    public ObjectWriterAnnotationProcessor getAnnotationProcessor() {
      return this;
    }
  }
}

package dev.sealant.jackson.suite.oversized;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class ClassLoaderTest {
  /** Defines the models afresh, as a web application's loader would. */
  private static final class ModelLoader extends ClassLoader {
    ModelLoader() {
      super(ClassLoaderTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(Models.class.getName()) || findLoadedClass(name) != null) {
        return super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Test
  void aDroppedMapperLetsItsModelsLoaderBeCollected() throws Exception {
    WeakReference<ClassLoader> loader = useAndDrop();
    // Jackson itself keeps the types that it has seen in one static cache.
    Jacksons.clearTypeCache();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> useAndDrop() throws Exception {
    ClassLoader loader = new ModelLoader();
    Class<?> type = loader.loadClass(Models.Internal.class.getName());
    ObjectMapper mapper = Jacksons.builder().addModule(new SealantModule()).build();
    String json = "{\"type\":\"In\",\"next\":{\"type\":\"End\"}}";
    for (int i = 0; i < 200; i++) {
      Object value = mapper.readValue(json, type);
      assertThat(value.getClass().getClassLoader()).isSameAs(loader);
      assertThat(mapper.writeValueAsString(value)).isEqualTo(json);
    }
    assertThat(Sealant.validator(mapper, type).shape().name()).isEqualTo("Internal");
    return new WeakReference<>(loader);
  }
}

package dev.sealant.jackson3;

import dev.sealant.ModuleBuilder;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.SettingsBuilder;
import java.io.Serializable;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Makes a mapper read and write sealed types by their tags, and check enums and all that they hold.
 *
 * <pre>{@code
 * ObjectMapper mapper = JsonMapper.builder().addModule(new SealantModule()).build();
 * Payment payment = mapper.readValue(json, Payment.class);   // or an InvalidJsonException
 * }</pre>
 *
 * <p>It takes over sealed types and their variants, enums, and the records and containers that hold
 * a sealed type or one of Sealant's annotations. Every other type behaves as it does without it.
 */
public final class SealantModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  /** Makes a module with the default settings. */
  public SealantModule() {
    this(Settings.DEFAULT);
  }

  private SealantModule(Settings settings) {
    this.settings = settings;
  }

  Settings settings() {
    return settings;
  }

  /** Returns a builder, for a module with other settings. */
  public static ModuleBuilder<SealantModule> builder() {
    return new SettingsBuilder<>(SealantModule::new);
  }

  @Override
  public String getModuleName() {
    return "Sealant";
  }

  @Override
  public Version version() {
    return new Version(0, 1, 0, null, "dev.sealant", "sealant-jackson3");
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addDeserializerModifier(new ReadHook(settings));
    context.addSerializerModifier(new WriteHook(settings));
    context.insertAnnotationIntrospector(new VariantIntrospector(settings));
  }
}

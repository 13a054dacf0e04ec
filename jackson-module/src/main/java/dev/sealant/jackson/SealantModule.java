package dev.sealant.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import dev.sealant.ModuleBuilder;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.SettingsBuilder;
import java.io.Serializable;

/**
 * Makes a mapper read and write sealed types by their tags, and check enums and all that they hold.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
 * Payment payment = mapper.readValue(json, Payment.class);   // or an InvalidJsonException
 * }</pre>
 *
 * <p>It takes over sealed types and their variants, enums, and the records and containers that hold
 * a sealed type or one of Sealant's annotations. Every other type behaves as it does without it.
 */
@SuppressWarnings("JavaLangClash") // Jackson's class had the name first.
public final class SealantModule extends Module implements Serializable {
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
    return new Version(0, 2, 0, null, "dev.sealant", "sealant-jackson");
  }

  @Override
  public void setupModule(SetupContext context) {
    OptionalHook.register(context, settings);
    context.addBeanDeserializerModifier(new ReadHook(settings));
    context.addBeanSerializerModifier(new WriteHook(settings));
    context.insertAnnotationIntrospector(new VariantIntrospector(settings));
  }
}

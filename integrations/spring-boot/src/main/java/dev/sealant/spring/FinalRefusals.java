package dev.sealant.spring;

import dev.sealant.Panic;
import dev.sealant.internal.report.Causes;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebBindingInitializer;

/**
 * Makes the refusal of a key final. When a converter fails, Spring's binder tries the text as the
 * name of a Java constant, which would let in names that are no wire keys.
 */
final class FinalRefusals implements ConversionService {
  private final ConversionService conversions;

  private FinalRefusals(ConversionService conversions) {
    this.conversions = conversions;
  }

  static void installIn(@Nullable WebBindingInitializer initializer) {
    if (initializer instanceof ConfigurableWebBindingInitializer binding) {
      ConversionService conversions = binding.getConversionService();
      if (conversions != null && !(conversions instanceof FinalRefusals)) {
        binding.setConversionService(new FinalRefusals(conversions));
      }
    }
  }

  @Override
  public boolean canConvert(@Nullable Class<?> from, Class<?> to) {
    return conversions.canConvert(from, to);
  }

  @Override
  public boolean canConvert(@Nullable TypeDescriptor from, TypeDescriptor to) {
    return conversions.canConvert(from, to);
  }

  @Override
  public <T> @Nullable T convert(@Nullable Object value, Class<T> to) {
    return conversions.convert(value, to);
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object value, @Nullable TypeDescriptor from, TypeDescriptor to) {
    try {
      return conversions.convert(value, from, to);
    } catch (ConversionFailedException e) {
      Panic panic = Causes.find(e, Panic.class).orElseThrow(() -> e);
      // A panic without issues is a faulty declaration, which is not the client's fault.
      throw panic.issues().isEmpty() ? panic : new IllegalArgumentException(panic.getMessage(), e);
    }
  }
}

package dev.sealant.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.validation.method.ParameterValidationResult;

/**
 * The application's Jakarta validator. Use this class only where {@code jakarta.validation} is
 * present.
 */
final class BeanValidation {
  private BeanValidation() {}

  /** The one that validates request bodies, which an application can set apart from its bean. */
  static @Nullable Object validator(BeanFactory beans) {
    for (String name : List.of("mvcValidator", "webFluxValidator")) {
      if (beans.containsBean(name) && beans.getBean(name) instanceof SmartValidator web) {
        try {
          Validator jakarta = web.unwrap(Validator.class);
          if (jakarta != null) {
            return jakarta;
          }
        } catch (IllegalStateException | ValidationException noProvider) {
          return null;
        }
      }
    }
    return null;
  }

  static Object bean(BeanFactory beans) {
    return beans.getBean(Validator.class);
  }

  static @Nullable Object violationIn(ObjectError error) {
    return error.contains(ConstraintViolation.class)
        ? error.unwrap(ConstraintViolation.class)
        : null;
  }

  static Object violationIn(ParameterValidationResult result, MessageSourceResolvable error) {
    return result.unwrap(error, ConstraintViolation.class);
  }

  /** The error that Spring makes of a violation, with the codes that a message source looks up. */
  static MessageSourceResolvable errorOf(Object violation, Object validator, String objectName) {
    return new ErrorMaker((Validator) validator)
        .errorOf((ConstraintViolation<?>) violation, objectName);
  }

  private static final class ErrorMaker extends SpringValidatorAdapter {
    ErrorMaker(Validator validator) {
      super(validator);
    }

    @SuppressWarnings("unchecked") // The root is only ever read, as an Object.
    ObjectError errorOf(ConstraintViolation<?> violation, String objectName) {
      BindingResult errors = new MapBindingResult(new HashMap<>(), objectName);
      processConstraintViolations(Set.of((ConstraintViolation<Object>) violation), errors);
      return errors.getAllErrors().get(0);
    }
  }
}

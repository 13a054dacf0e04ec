package dev.sealant.springtests.hotel;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A custom constraint on a class. */
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = InOrder.Check.class)
public @interface InOrder {
  String message() default "{hotel.inOrder}";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Check implements ConstraintValidator<InOrder, Model.Stay> {
    @Override
    public boolean isValid(Model.Stay stay, ConstraintValidatorContext context) {
      return stay.getFrom() == null
          || stay.getTo() == null
          || stay.getFrom().isBefore(stay.getTo());
    }
  }
}

package dev.sealant.springtests.hotel;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A custom constraint on a property. */
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = RoomCode.Check.class)
public @interface RoomCode {
  String message() default "{hotel.roomCode}";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Check implements ConstraintValidator<RoomCode, String> {
    @Override
    public boolean isValid(String code, ConstraintValidatorContext context) {
      return code == null || code.matches("[A-C]\\d\\d");
    }
  }
}

package dev.sealant.jackson.suite;

import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.Jacksons;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the module logs. */
final class Warnings {
  private Warnings() {}

  /** The warnings of two reads of a type on a new mapper. */
  static List<String> atFirstUse(Type type) {
    List<String> warnings = new ArrayList<>();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            if (record.getLevel().equals(Level.WARNING)) {
              warnings.add(record.getMessage());
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    Logger logger = Logger.getLogger("dev.sealant");
    logger.addHandler(handler);
    try {
      JsonValidator<Object> validator =
          Sealant.validator(Jacksons.builder().addModule(new SealantModule()).build(), type);
      validator.accepts("{}");
      validator.accepts("{}");
    } finally {
      logger.removeHandler(handler);
    }
    return warnings;
  }
}

package dev.sealant.internal.read.recover;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.foreign.Questions;
import dev.sealant.internal.read.object.UnknownKeys;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Asks the mapper whether an object of one class may have a key that the class doesn't know. */
public record UnknownKeyQuestion(Class<?> owner) implements UnknownKeys {
  /** Null if the object stands for no class, as one that a layout puts around a variant. */
  public static @Nullable UnknownKeys of(Assembly assembly) {
    if (assembly instanceof Assembly.Populate bean) {
      return of(bean.instance());
    }
    return assembly instanceof Assembly.Call call
        ? new UnknownKeyQuestion(call.target().getDeclaringClass())
        : null;
  }

  @Override
  public boolean take(String key, Cursor in, Reading reading) throws IOException {
    return Questions.ask(new Question.UnknownKey(owner, key), in, reading) != Question.DECLINED;
  }
}

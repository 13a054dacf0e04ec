package dev.sealant.internal.engine;

import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.reflect.ReflectionMapping;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.LimitPassed;
import dev.sealant.internal.token.Recorder;
import dev.sealant.internal.write.RootWriter;
import dev.sealant.internal.write.WriteFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks Java values against a form with no mapper: they are judged as the JSON they stand for. */
public final class Guard {
  private final RootReader reader;
  private final RootWriter writer;

  private Guard(RootReader reader) {
    this.reader = reader;
    this.writer = new TypeWriter(TypeUse.of(Object.class)).with(new ReflectionMapping());
  }

  public static Guard of(Form form) {
    try {
      return new Guard(RootReader.of("this shape", form, Settings.DEFAULT, Features.NONE, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The value as the form reads it, or its issues. It takes maps, lists, records and scalars. */
  public Checked<Object> check(@Nullable Object value) {
    try {
      return reader.read(record(value), null);
    } catch (WriteFailure e) {
      return invalid(
          Finding.of(
              e.isTooDeep() ? Issue.Code.LIMIT : Issue.Code.WRONG_TYPE,
              Phrase.of(e.isTooDeep() ? "limit.unwritable" : "type.unwritable")
                  .part("reason", e.describe())));
    } catch (LimitPassed e) {
      return invalid(e.finding());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Checked<Object> invalid(Finding finding) {
    return new Checked.Invalid<>(List.of(finding.at("", Position.NONE)));
  }

  private Cursor record(@Nullable Object value) throws IOException {
    Recording recording = new Recording();
    writer.write(value, recording, 0);
    return recording.cursor();
  }

  /** What only a mapper could write stands as an embedded object, which only "any" accepts. */
  private static final class Recording extends Recorder implements Output {
    Recording() {
      super(Position.NONE);
    }

    @Override
    public Mapping mapping() {
      return new ReflectionMapping();
    }

    @Override
    public boolean takesNonFinite() {
      return true;
    }

    @Override
    public void tree(Object tree) {
      embedded(tree);
    }

    @Override
    public boolean treeHas(Object tree, String key) {
      return true;
    }

    @Override
    public void foreign(ForeignForm.Binding binding, Object value) {
      embedded(value);
    }

    @Override
    public void foreignKey(ForeignForm.Binding binding, Object key) {
      key(key.toString());
    }

    @Override
    public Cursor capture(Writing writing) throws IOException {
      Recording inner = new Recording();
      writing.writeTo(inner);
      return inner.cursor();
    }
  }
}

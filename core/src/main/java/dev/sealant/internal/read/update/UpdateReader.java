package dev.sealant.internal.read.update;

import dev.sealant.Issue;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.foreign.ForeignReader;
import dev.sealant.internal.read.object.Assembler;
import dev.sealant.internal.read.object.WrappedReader;
import dev.sealant.internal.read.union.OpaqueVariantReader;
import dev.sealant.internal.read.union.UnionReader;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads some members of an object into an existing one. The engine checks the members that are
 * there, and only then does the mapper update the object, from the same tokens.
 */
public final class UpdateReader extends Reader {
  private final Reader whole;
  private final ForeignReader update;

  private UpdateReader(Reader whole, ForeignReader update) {
    this.whole = whole;
    this.update = update;
  }

  /** A container gets the elements that are read, an object the members; all else is replaced. */
  public static Reader of(Form form, Reader whole, Object old, ForeignForm.Binding update) {
    if (old instanceof Map
        || old instanceof Collection
        || old instanceof Optional
        || old instanceof Enum
        || old.getClass().isArray()) {
      Assembly merge = Assembly.of(read -> ContainerMerge.merge(old, read));
      return new WrappedReader(whole, new Assembler(form, merge, new Reader.Unboxed[1]));
    }
    List<String> tags = new ArrayList<>();
    // The tag need not be sent, since the existing object says which variant it is.
    Reader variant = whole.target() instanceof UnionReader union ? union.onlyVariant() : whole;
    boolean opaque = variant.target() instanceof OpaqueVariantReader;
    for (Form leaf : Forms.alternatives(form)) {
      for (Field field : leaf instanceof ObjectForm object ? object.fields() : List.<Field>of()) {
        if (field.role() == Field.Role.TAG && (opaque || field.slot() == Field.NO_SLOT)) {
          tags.add(field.name());
        }
      }
    }
    return new UpdateReader(
        variant, new ForeignReader(new ForeignForm(old.getClass(), update), new Keys(tags, false)));
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int mark = in.mark();
    int end = in.endOf(mark);
    Reading check = reading.nested(reading.host(), false);
    boolean failed = false;
    if (whole.read(in, check) == FAILED) {
      for (Fault fault : check.faults.all()) {
        if (!isDueToAbsentMembers(fault)) {
          reading.fail(fault);
          failed = true;
        }
      }
      // If those faults were too many, the rest of the members have not been checked.
      if (check.stopped && !failed) {
        check.faults.all().forEach(reading::fail);
        failed = true;
      }
    }
    in.moveTo(failed ? end : mark);
    return failed ? FAILED : update.read(in, reading);
  }

  /** The existing object has the members that are absent, and its constructor has yet to run. */
  private static boolean isDueToAbsentMembers(Fault fault) {
    Issue.Code code = fault.finding.code();
    return code == Issue.Code.REJECTED
        ? fault.isAtRoot()
        : (code == Issue.Code.MISSING_FIELD || code == Issue.Code.MISSING_TAG)
            && fault.issue("").pointer().lastIndexOf('/') == 0
            && !fault.finding.rule().equals("tag.null");
  }
}

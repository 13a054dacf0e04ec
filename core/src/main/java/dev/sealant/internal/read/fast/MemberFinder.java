package dev.sealant.internal.read.fast;

import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.object.GeneralObjectReader;
import dev.sealant.internal.scan.Utf8Key;
import dev.sealant.internal.scan.Utf8Table;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves a scan to the value of an object's next field. On the way it skips or keeps the members
 * that are no field. It gives the field's index, {@link Keys#END}, or {@link #GIVE_UP}.
 *
 * @param first the key of the first field, and {@code second} that of the next
 * @param extras where unknown keys go; null if they are skipped or refused
 */
record MemberFinder(
    Utf8Key first,
    Utf8Key second,
    Utf8Table table,
    GeneralObjectReader general,
    boolean closed,
    ContainerValues.@Nullable Dictionary extras,
    int extrasSlot) {
  static final int GIVE_UP = Keys.UNKNOWN;

  static MemberFinder of(
      ObjectForm form, GeneralObjectReader general, ContainerValues.@Nullable Dictionary extras) {
    List<Field> fields = form.fields();
    return new MemberFinder(
        fields.isEmpty() ? Utf8Key.NONE : Utf8Key.of(fields.get(0).name()),
        fields.size() < 2 ? Utf8Key.NONE : Utf8Key.of(fields.get(1).name()),
        Utf8Table.of(general.keys),
        general,
        form.closed(),
        extras,
        form.extras() == null ? Field.NO_SLOT : form.extras().slot());
  }

  Map<Object, Object> startExtras() {
    return extras == null ? Map.of() : new LinkedHashMap<>();
  }

  int findFirst(Scanning in, Map<Object, Object> kept, boolean afterTag) throws IOException {
    if (afterTag) {
      return in.takeNextKey(second) ? 1 : findNext(in, kept);
    } else if (!in.enter('{')) {
      return GIVE_UP;
    } else if (in.takeKey(first)) {
      return 0;
    } else if (in.takeKey(second)) {
      // The first field is a late tag, or absent.
      return 1;
    }
    return in.leave('}') ? Keys.END : lookUp(in, kept);
  }

  int findNext(Scanning in, Map<Object, Object> kept) throws IOException {
    return in.hasMore('}') ? lookUp(in, kept) : Keys.END;
  }

  private int lookUp(Scanning in, Map<Object, Object> kept) throws IOException {
    do {
      int key = in.match(table);
      if (key != Keys.UNKNOWN) {
        in.colon();
      } else {
        String text = in.key();
        key = general.keys.find(text);
        if (key == Keys.UNKNOWN && extras != null) {
          if (extras.put(text, in, kept)) {
            continue;
          }
          return GIVE_UP;
        }
      }
      if (key == Keys.UNKNOWN && closed) {
        return GIVE_UP;
      } else if (key != Keys.UNKNOWN && general.fieldOf(key) >= 0) {
        return general.fieldOf(key);
      }
      in.skipValue();
    } while (in.hasMore('}'));
    return Keys.END;
  }
}

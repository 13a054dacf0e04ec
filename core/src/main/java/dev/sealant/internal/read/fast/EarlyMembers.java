package dev.sealant.internal.read.fast;

import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.KeyOrder;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a union whose values can be read before the tag is known, with no tokens held. Such a
 * key has the same scalar form in every variant that has it, so it reads the same whatever the tag.
 */
final class EarlyMembers {
  /** One of the union's keys. */
  static final class Member {
    final Key key;

    /** Its slot, and its place in a set of members; negative if it cannot be read early. */
    final int index;

    /** That of any variant with this key; null if it cannot be read early. */
    final @Nullable FastField field;

    /** The likeliest to follow. It is learnt as a {@link KeyOrder} is. */
    Member next = this;

    private Member(Key key, int index, @Nullable FastField field) {
      this.key = key;
      this.index = index;
      this.field = field;
    }
  }

  /** The tag's key, then the others. */
  private final Keys keys;

  private final Member[] members;
  private final List<Member> readable = new ArrayList<>();

  /** Each variant's fields start with the tag. With no variants, nothing is read early. */
  EarlyMembers(String tagKey, List<List<FastField>> variants) {
    Map<String, @Nullable FastField> shared = new LinkedHashMap<>();
    shared.put(tagKey, null);
    for (List<FastField> fields : variants) {
      for (FastField field : fields) {
        String name = field.general().field.name();
        FastField known = shared.getOrDefault(name, field);
        shared.put(name, known != null && known.readsAs(field) ? known : null);
        field.general().field.aliases().forEach(alias -> shared.put(alias, null));
      }
    }
    this.keys = new Keys(List.copyOf(shared.keySet()), false);
    this.members = new Member[keys.size()];
    for (int i = 0; i < members.length; i++) {
      FastField field = readable.size() < Long.SIZE ? shared.get(keys.get(i)) : null;
      members[i] = new Member(keys.key(i), field == null ? -1 : readable.size(), field);
      members[i].next = members[0];
      if (field != null) {
        readable.add(members[i]);
      }
    }
  }

  Member tag() {
    return members[0];
  }

  /** The number of members that can be read early. */
  int size() {
    return readable.size();
  }

  Member get(int index) {
    return readable.get(index);
  }

  /** The index of a variant's key; negative if it cannot be read early. */
  int indexOf(String key) {
    int known = keys.find(key);
    return known == Keys.UNKNOWN ? -1 : members[known].index;
  }

  /** The member at a parser's key; null at another key, or at the end of the object. */
  @Nullable Member find(Source source) throws IOException {
    int key = source.findKey(keys);
    return key < 0 ? null : members[key];
  }
}

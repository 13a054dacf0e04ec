package dev.sealant.internal.read.envelope;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.layout.Slots;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.Assembler;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads <code>{"id": 7, "type": "Move", "x": 1}</code>: an envelope's own keys and those of its
 * flattened unions, in any order.
 *
 * <p>It holds the object and gives each key to its owners. Then each owner's ordinary reader reads
 * the same held object, with the others' keys hidden. Nothing is copied, so envelopes may nest.
 */
public final class EnvelopeReader extends Reader {
  /** In a set of owners, the envelope itself. Each part has a later bit. */
  private static final long ENVELOPE = 1;

  private final EnvelopeForm form;
  private final Reader own;
  private final int[] ownSlots;
  private final List<PartReader> parts = new ArrayList<>();
  private final Keys keys;
  private final long[] ownersOfKey;
  private final int slots;
  private final Assembler assembler;

  public EnvelopeReader(EnvelopeForm form, Function<Form, Reader> compiler) {
    this.form = form;
    ObjectForm object = form.own();
    this.ownSlots = Slots.of(object);
    this.own = compiler.apply(object.withAssembly(Slots.array(ownSlots)));
    Map<String, Long> owners = new LinkedHashMap<>();
    form.ownKeys().forEach(key -> owners.put(key, ENVELOPE));
    int last = Arrays.stream(ownSlots).max().orElse(0);
    for (EnvelopeForm.Part part : form.parts()) {
      long bit = ENVELOPE << (parts.size() + 1);
      parts.add(new PartReader(part, bit, form.skipsUnknownKeys(), compiler));
      part.allKeys().forEach(key -> owners.merge(key, bit, (some, more) -> some | more));
      last = Math.max(last, part.slot());
    }
    this.keys = new Keys(List.copyOf(owners.keySet()), object.ignoreCase());
    this.ownersOfKey = new long[owners.size()];
    owners.forEach((key, bits) -> ownersOfKey[keys.find(key)] |= bits);
    this.slots = last + 1;
    this.assembler = new Assembler(object, object.assembly(), new Reader.Unboxed[slots]);
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_OBJECT) {
      return reading.wrongType(in, Kind.OBJECT);
    }
    long start = in.position();
    HeldMembers members = new HeldMembers(in, keys, ownersOfKey);
    if (members.hasStrays()) {
      placeStrays(members, in, reading);
    }
    int base = reading.reserve(slots);
    int firstFault = reading.faults.count();
    members.showOnly(ENVELOPE);
    boolean failed = true;
    if (own.read(in, reading) instanceof Object[] values) {
      failed = false;
      for (int i = 0; i < values.length; i++) {
        reading.values[base + ownSlots[i]] = values[i];
      }
    }
    for (int i = 0; i < parts.size() && !reading.stopped; i++) {
      Object value = parts.get(i).read(members, in, reading);
      reading.values[base + form.parts().get(i).slot()] = value;
      failed |= value == FAILED;
    }
    if (reading.faults.count() > firstFault + 1 && !reading.stopped) {
      Map<String, Integer> order = members.order();
      reading.faults.sortFrom(
          firstFault, key -> order.getOrDefault(key, key.isEmpty() ? -1 : Integer.MAX_VALUE));
    }
    members.leave();
    reading.top = base;
    return failed || reading.stopped ? FAILED : assembler.build(reading, base, start);
  }

  private void placeStrays(HeldMembers members, Cursor in, Reading reading) throws IOException {
    if (form.own().extras() != null) {
      members.giveStrays(key -> ENVELOPE);
      return;
    }
    boolean allowed = form.skipsUnknownKeys();
    long skippers = 0;
    PartReader untold = null;
    Map<PartReader, FlatVariant> closed = new LinkedHashMap<>();
    for (PartReader part : parts) {
      if (form.skipsUnknownKeys() && !part.mayKeepStrays()) {
        // It only looks at them, to tell a misspelt key from a missing one.
        skippers |= part.skipsStrays() ? part.bit() : 0;
        continue;
      }
      FlatVariant variant = part.variant(members, in, reading);
      boolean present = !part.isAbsent(members);
      if (variant == null) {
        untold = present ? part : untold;
      } else if (variant.keepsStrays() && present) {
        members.giveStrays(key -> part.bit());
        return;
      } else if (!variant.object().closed()) {
        allowed = true;
      } else if (present) {
        closed.put(part, variant);
      }
    }
    // With a tag at fault, nothing can be said of the keys that its variant might have had.
    long owners =
        untold != null ? untold.bit() : skippers | (form.skipsUnknownKeys() ? ENVELOPE : 0);
    if (allowed || untold != null) {
      members.giveStrays(key -> owners);
    } else {
      members.giveStrays(key -> reading.quiet ? ENVELOPE : likeliestOwner(key, closed));
    }
  }

  /** Who refuses a stray key: the one whose key it looks like, which can suggest that. */
  private long likeliestOwner(String key, Map<PartReader, FlatVariant> closed) {
    for (Map.Entry<PartReader, FlatVariant> part : closed.entrySet()) {
      List<String> candidates = new ArrayList<>(form.ownKeys());
      candidates.addAll(part.getKey().keysNear(part.getValue()));
      String nearest = Suggestions.nearest(key, candidates);
      if (nearest != null && !form.ownKeys().contains(nearest)) {
        return part.getKey().bit();
      }
    }
    return ENVELOPE;
  }
}

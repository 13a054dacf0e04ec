package dev.sealant.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sealant.Checked;
import dev.sealant.internal.adapter.Documents;
import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.fast.DocumentScanner;
import dev.sealant.internal.scan.ParserLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Tries the scanner on a whole document first, once its validator has proved hot. What the scanner
 * does not accept is read again by the {@link DocumentReader}, with the mapper's own parser.
 */
final class ScanningReader {
  private static final int HOT_BYTES = 256 << 10;

  /** A stream of up to this many bytes is taken whole. */
  private static final int SMALL_STREAM = 64 << 10;

  private static final int FIRST_BUFFER = 1 << 10;

  /** After this many valid documents in a row that it could not finish, the scanner rests. */
  private static final int MOST_MISSES = 8;

  private final Documents documents;
  private final DocumentReader general;
  private final FastPaths mode;

  // Threads race on these. A scanner is immutable, and the counts need not be exact.
  private volatile @Nullable DocumentScanner scanner;
  private long bytesUntilHot;
  private int misses;

  ScanningReader(Documents documents, DocumentReader general) {
    this.documents = documents;
    this.general = general;
    this.mode = documents.settings().fastPaths();
    this.bytesUntilHot = mode == FastPaths.OFF ? Long.MAX_VALUE : mode.threshold(HOT_BYTES);
  }

  Checked<Object> bytes(byte[] json, int offset, int length, boolean quiet) {
    DocumentScanner ready = scannerFor(length);
    if (ready == null) {
      return general.bytes(json, offset, length, quiet);
    }
    BuildLog log = new BuildLog();
    Checked<Object> checked = decided(ready.scan(json, offset, length, log), quiet);
    return checked != null
        ? checked
        : afterMiss(general.replaying(log).bytes(json, offset, length, quiet));
  }

  Checked<Object> text(String json, boolean quiet) {
    DocumentScanner ready = scannerFor(json.length());
    byte[] bytes = ready == null || hasLoneSurrogate(json) ? null : json.getBytes(UTF_8);
    if (ready == null || bytes == null || !ready.takes(bytes.length)) {
      return general.text(json, quiet);
    }
    BuildLog log = new BuildLog();
    Checked<Object> checked = decided(ready.scan(bytes, 0, bytes.length, log), quiet);
    return checked != null ? checked : afterMiss(general.replaying(log).text(json, quiet));
  }

  Checked<Object> stream(InputStream json, boolean quiet) {
    // A stream's length is not known ahead, so it counts as a small document.
    DocumentScanner ready = scannerFor(FIRST_BUFFER);
    if (ready == null) {
      return general.stream(json, quiet);
    }
    StreamStart start = new StreamStart(json, FIRST_BUFFER, SMALL_STREAM);
    if (!start.isWhole() || !ready.takes(start.length())) {
      return general.stream(start, quiet);
    }
    BuildLog log = new BuildLog();
    Checked<Object> checked = decided(ready.scan(start.bytes(), 0, start.length(), log), quiet);
    return checked != null ? checked : afterMiss(general.replaying(log).stream(start, quiet));
  }

  @SuppressWarnings("NullAway") // A form may give null, as it may from the general reader.
  private @Nullable Checked<Object> decided(@Nullable Object outcome, boolean quiet) {
    if (outcome == DocumentScanner.INVALID) {
      return quiet ? DocumentReader.REFUSED : null;
    } else if (outcome == DocumentScanner.UNDECIDED) {
      return null;
    } else if (misses != 0) {
      misses = 0;
    }
    return new Checked.Valid<>(outcome);
  }

  /** Valid documents that hold what only the mapper can read must not each pay for a scan. */
  private Checked<Object> afterMiss(Checked<Object> checked) {
    if (checked.isValid() && mode == FastPaths.WHEN_HOT && ++misses >= MOST_MISSES) {
      misses = 0;
      bytesUntilHot = 64L * HOT_BYTES;
    }
    return checked;
  }

  private @Nullable DocumentScanner scannerFor(int length) {
    if (bytesUntilHot > 0) {
      if (bytesUntilHot != Long.MAX_VALUE) {
        bytesUntilHot -= length;
      }
      return null;
    }
    DocumentScanner ready = scanner;
    if (ready == null) {
      // This compiles the reader, and names a faulty declaration as any other read would.
      general.text("", true);
      ready = makeScanner();
      scanner = ready;
      bytesUntilHot = ready == null ? Long.MAX_VALUE : 0;
    }
    return ready != null && ready.takes(length) ? ready : null;
  }

  private @Nullable DocumentScanner makeScanner() {
    ParserLimits limits = documents.parserLimits();
    if (limits == null || !limits.allowScanning()) {
      return null;
    }
    try (Documents.Document empty = documents.open("")) {
      RootReader root = general.root(empty.host());
      return mode.make(() -> root.scanner(limits, empty.host().trees()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such text has no UTF-8, and encoding it would change it. */
  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
        return true;
      }
    }
    return false;
  }
}

package dev.sealant.internal.read.fast;

import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Trees;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.scan.ParserLimits;
import dev.sealant.internal.scan.Utf8Table;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Scans whole documents of one shape. It accepts or gives up, and never words an issue. */
public final class DocumentScanner {
  /** The general reader has found a fault in a value, so the document is certainly not valid. */
  public static final Object INVALID = new Object();

  /** Only a read with the mapper's parser can tell. */
  public static final Object UNDECIDED = new Object();

  final ParserLimits limits;
  final Settings settings;
  final Trees trees;
  final Utf8Table keyCache = Utf8Table.cache();

  private final FastValue root;

  public DocumentScanner(
      FastCompiler compiler, Form form, Settings settings, ParserLimits parser, Trees trees) {
    this.limits = parser.noDeeperThan(settings.limits().depth());
    this.settings = settings;
    this.trees = trees;
    this.root = compiler.valueOf(form);
  }

  /** Whether a document of this many bytes is within the parser's limits, whatever it holds. */
  public boolean takes(int length) {
    return length <= limits.documentLength();
  }

  /** The document's value, {@link #INVALID} or {@link #UNDECIDED}. */
  public @Nullable Object scan(byte[] json, int offset, int length, BuildLog log) {
    Scanning in = new Scanning(this, json, offset, length, log);
    try {
      // A root null is an issue of the document, whatever its form says.
      Object value = in.peek() == 'n' ? Reader.FAILED : root.scan(in);
      if (value != Reader.FAILED) {
        return in.isFinished() ? value : UNDECIDED;
      }
      return in.isRefused() && !in.isDoubted() ? INVALID : UNDECIDED;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // If it was more than a doubt, the general reader will meet it too.
      return UNDECIDED;
    }
  }
}

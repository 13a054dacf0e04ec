package dev.sealant.internal.doc;

/**
 * Where the processor leaves a type's Javadoc for the exporters: a properties file in UTF-8, with
 * {@link #TYPE_KEY} for the type and a member's name for each component or constant. Jars that
 * users have built hold these files, so the format stays.
 */
public final class DocFiles {
  public static final String TYPE_KEY = ".";

  private DocFiles() {}

  /** The resource's path, without a leading slash. */
  public static String path(CharSequence binaryName) {
    return "META-INF/sealant/" + binaryName + ".properties";
  }
}

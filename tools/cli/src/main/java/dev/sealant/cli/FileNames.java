package dev.sealant.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Opens any file that the shell can name. Java decodes arguments in the locale's encoding and loses
 * the bytes that don't fit, so on Linux they are read again as they were given.
 */
final class FileNames {
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  /** A byte that is no UTF-8 stands as this plus its value: half a pair, which no name has. */
  private static final int RAW_BYTE = 0xDC00;

  private FileNames() {}

  static String[] restore(String[] args) {
    if (Arrays.stream(args).allMatch(FileNames::isAscii)) {
      return args;
    }
    try {
      String[] given = Files.readString(COMMAND_LINE, StandardCharsets.ISO_8859_1).split("\0", -1);
      int first = given.length - 1 - args.length;
      String[] restored = args.clone();
      for (int i = 0; i < args.length && first > 0; i++) {
        // Where Java read the arguments from a file, these are not the same ones.
        if (!asciiOf(given[first + i]).equals(asciiOf(args[i]))) {
          return args;
        }
        restored[i] = decode(given[first + i].getBytes(StandardCharsets.ISO_8859_1));
      }
      return restored;
    } catch (IOException e) {
      return args;
    }
  }

  static Path path(String name) {
    boolean plain = isAscii(name) && isAscii(System.getProperty("user.dir"));
    if (plain || !Files.exists(COMMAND_LINE)) {
      try {
        return Path.of(name);
      } catch (InvalidPathException e) {
        throw new Failure(name + " is not a file name: " + e.getReason() + ".");
      }
    }
    // A URI is the one way to give a path as bytes.
    StringBuilder uri =
        new StringBuilder(name.startsWith("/") ? "file://" : "file:///proc/self/cwd/");
    for (int point : name.codePoints().toArray()) {
      byte[] bytes =
          (point & ~0xFF) == RAW_BYTE
              ? new byte[] {(byte) point}
              : Character.toString(point).getBytes(StandardCharsets.UTF_8);
      for (byte each : bytes) {
        uri.append(each == '/' ? "/" : String.format(Locale.ROOT, "%%%02X", each));
      }
    }
    return Path.of(URI.create(uri.toString()));
  }

  private static String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (StandardCharsets.UTF_8.newDecoder().decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(unit -> unit < 0x80);
  }

  private static String asciiOf(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}

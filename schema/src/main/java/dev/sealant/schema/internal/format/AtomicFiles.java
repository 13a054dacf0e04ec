package dev.sealant.schema.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces a file in one step, so that a write that fails leaves the old one whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Writes UTF-8 text beside a file, and then renames it. A link is followed, and permissions are
   * kept. What cannot be renamed over, such as a pipe or a mounted file, is written in place.
   */
  public static void write(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    boolean exists = Files.exists(file);
    boolean replaceable =
        exists ? Files.isRegularFile(file) && Files.isWritable(file) : !Files.isSymbolicLink(file);
    if (!replaceable || !replace(exists ? file.toRealPath() : file, bytes, exists)) {
      Files.write(file, bytes);
    }
  }

  private static boolean replace(Path file, byte[] bytes, boolean exists) throws IOException {
    Path draft = file.resolveSibling(".sealant-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(false);
      } catch (AccessDeniedException closedFolder) {
        return false;
      }
      return rename(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean rename(Path draft, Path file) throws IOException {
    try {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (FileSystemException mountedOrOpen) {
      return false;
    }
  }
}

package dev.sealant.cli;

import dev.sealant.internal.document.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that was named on the command line, or standard input for {@code -}. */
record Input(String name, Terminal terminal) {
  boolean isStandard() {
    return name.equals("-");
  }

  Path path() {
    return FileNames.path(name);
  }

  /** Whether it can be read a second time, as a pipe can't. */
  boolean isRegular() {
    return !isStandard() && Files.isRegularFile(path());
  }

  InputStream open() throws IOException {
    if (isStandard()) {
      return terminal.takeInput();
    } else if (Files.isDirectory(path())) {
      throw new IOException("it is a folder");
    }
    return Files.newInputStream(path());
  }

  /** Text in whichever encoding of Unicode it was saved. */
  static String decode(byte[] bytes) throws CharacterCodingException {
    Charset charset = Encoding.of(bytes, 0, bytes.length).charset();
    String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  String text() {
    try (InputStream in = open()) {
      return decode(in.readAllBytes());
    } catch (CharacterCodingException e) {
      throw new Failure(name + " is not valid UTF-8. It may be in Windows-1252: save it as UTF-8.");
    } catch (IOException e) {
      throw Failure.cannot("read", name, e);
    }
  }
}

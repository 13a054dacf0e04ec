package dev.sealant.examples.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.sealant.examples.catalogue.Document.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Finds and reads the corpus: JSON that other people wrote, kept outside the project. It is at the
 * system property {@code sealant.corpus}, or else at {@code ../shared/corpus} from the checkout.
 */
public final class Corpus {
  private Corpus() {}

  /** Returns the root of the checkout: the property {@code sealant.root}, or the current folder. */
  public static Path checkout() {
    return Path.of(System.getProperty("sealant.root", "")).toAbsolutePath();
  }

  /** Returns where the corpus is looked for. */
  public static Path folder() {
    String given = System.getProperty("sealant.corpus");
    return given != null ? Path.of(given) : checkout().resolve("../shared/corpus").normalize();
  }

  /** Returns whether the corpus is there. */
  public static boolean isPresent() {
    return Files.isDirectory(folder());
  }

  /** Returns what to tell someone who has no corpus. */
  public static String absence() {
    return "There is no corpus at " + folder() + "; name its folder with -Dsealant.corpus.";
  }

  /** Returns the text of a file, by its path in the corpus. */
  public static String read(String file) {
    return text(folder().resolve(file));
  }

  /** Returns the documents that a set's {@code verdicts.tsv} lists. */
  static Stream<Document> listed(String set) {
    return read(set + "/verdicts.tsv").lines().skip(1).map(line -> document(set, line.split("\t")));
  }

  /** Returns the JSON files directly in a folder, which are all valid. */
  static Stream<Document> filesIn(String folder) {
    try (Stream<Path> files = Files.list(folder().resolve(folder))) {
      List<String> names = files.map(file -> folder + "/" + file.getFileName()).sorted().toList();
      return names.stream()
          .filter(name -> name.endsWith(".json"))
          .map(name -> new Document(name, read(name), Verdict.VALID));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The columns are file, verdict, reason and kind of fault. */
  private static Document document(String set, String[] columns) {
    String name = set + "/" + columns[0];
    int hash = name.indexOf('#');
    String json =
        hash < 0 ? read(name) : cut(read(name.substring(0, hash)), name.substring(hash + 1));
    String verdict = columns[1].equals("valid") ? columns[1] : columns[3];
    return new Document(name, json, Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)));
  }

  /** Cuts an array or object out of the raw text, since a tree would lose a repeated key. */
  private static String cut(String json, String pointer) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isStructStart()
            && parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
          int start = (int) parser.currentTokenLocation().getCharOffset();
          parser.skipChildren();
          return json.substring(start, (int) parser.currentTokenLocation().getCharOffset() + 1);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new IllegalArgumentException("There is no array or object at " + pointer + ".");
  }
}

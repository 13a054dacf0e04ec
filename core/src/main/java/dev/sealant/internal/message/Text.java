package dev.sealant.internal.message;

import java.io.Serializable;
import java.util.List;

/** A message or a part of one, before a language is chosen. */
public interface Text extends Serializable {
  Text EMPTY = plain("");

  String render(Wording wording);

  /** The same text, with no trace of the values that were in the input. */
  Text withoutValues();

  /** Text that is the same in every language, such as a name. It must be safe to show. */
  static Text plain(String text) {
    return new Plain(text);
  }

  /** Text that gives a value from the input away, and what stands for it where that is secret. */
  static Text revealing(Text shown, Text hidden) {
    return new Revealing(shown, hidden);
  }

  /** Sentences that follow a message, each after a space. */
  static Text sentences(Text... sentences) {
    return new Sentences(List.of(sentences));
  }

  /** See {@link #plain}. */
  record Plain(String text) implements Text {
    @Override
    public String render(Wording wording) {
      return text;
    }

    @Override
    public Text withoutValues() {
      return this;
    }
  }

  /** See {@link #revealing}. */
  record Revealing(Text shown, Text hidden) implements Text {
    @Override
    public String render(Wording wording) {
      return shown.render(wording);
    }

    @Override
    public Text withoutValues() {
      return hidden;
    }
  }

  /** See {@link #sentences}. */
  record Sentences(List<Text> sentences) implements Text {
    @Override
    public String render(Wording wording) {
      StringBuilder all = new StringBuilder();
      for (Text sentence : sentences) {
        String words = sentence.render(wording);
        all.append(words.isEmpty() ? "" : " ").append(words);
      }
      return all.toString();
    }

    @Override
    public Text withoutValues() {
      return new Sentences(sentences.stream().map(Text::withoutValues).toList());
    }
  }
}

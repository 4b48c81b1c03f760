package org.duobar.memberfile.yaml;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the way about the lines of a text. */
public final class Lines {
  /** A comment, unless it is in a line with quotes after it. */
  public static final Pattern COMMENT = Pattern.compile("(?<!\\S)#[^\"']*$|^\\s*#.*");

  private Lines() {}

  /** Where each line starts. */
  public static int[] starts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int length = text.length();
    for (int at = 0; at < length; at++) {
      if (isBreak(text.charAt(at)) && !text.startsWith("\r\n", at)) {
        starts.add(at + 1);
      }
    }
    return starts.build().toArray();
  }

  static int start(String text, int offset) {
    int at = offset;
    while (at > 0 && !isBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** The end of the line, before its line break. */
  static int end(String text, int offset) {
    int at = offset;
    while (at < text.length() && !isBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The start of the next line, or the end of the text. */
  static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The text's own line break, then spaces up to the column of an offset. */
  static String breakTo(String text, int offset) {
    int first = end(text, 0);
    String lineBreak = first == text.length() ? "\n" : text.substring(first, next(text, 0));
    return lineBreak + " ".repeat(offset - start(text, offset));
  }

  /** The next character that is neither space nor comment. */
  static int nextToken(String text, int offset) {
    int at = offset;
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
      at = text.charAt(at) == '#' ? end(text, at) : at + 1;
    }
    return at;
  }

  private static boolean isBreak(char letter) {
    return letter == '\n' || letter == '\r';
  }
}

package org.duobar.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text set in columns. */
final class TextTable {
  private static final int GAP = 2;

  private final List<List<String>> rows = new ArrayList<>();
  private final String alignment;

  /** One letter for each column: {@code l} or {@code r}. */
  TextTable(String alignment) {
    this.alignment = alignment;
  }

  void row(String... cells) {
    rows.add(List.of(cells));
  }

  List<String> lines() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>(rows.size());
    StringBuilder line = new StringBuilder();
    for (List<String> row : rows) {
      line.setLength(0);
      int column = GAP;
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        int start = column + (alignment.charAt(i) == 'r' ? widths[i] - cell.length() : 0);
        line.append(" ".repeat(start - line.length())).append(cell);
        column += widths[i] + GAP;
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}

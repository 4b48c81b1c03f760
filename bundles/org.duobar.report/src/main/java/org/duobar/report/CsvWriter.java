package org.duobar.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duobar.api.io.Report;
import org.duobar.api.io.ReportWriter;
import org.duobar.api.report.Block;
import org.duobar.api.report.Cell;
import org.duobar.api.report.Document;
import org.duobar.api.report.DocumentWriter;
import org.duobar.report.content.AnalysisSheets;
import org.duobar.report.content.CheckSheets;
import org.duobar.report.wording.InOrder;
import org.osgi.service.component.annotations.Component;

/** Comma-separated values with unrounded numbers: a report's one table, or a document's tables. */
@Component
public final class CsvWriter implements ReportWriter, DocumentWriter {
  /** What a spreadsheet would start to evaluate. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\"]*[=+@＝＋＠－-].*", Pattern.DOTALL);

  /** A spreadsheet that splits at semicolons or tabs starts a cell after each of them too. */
  private static final Pattern LATER_FORMULA = Pattern.compile("([;\\t\\r\\n])(?=\"*[=+@-])");

  private static final int DIGITS = 12;
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

  @Override
  public String format() {
    return "csv";
  }

  @Override
  public boolean isTabular() {
    return true;
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    if (report.kind() != Report.Kind.CHECK) {
      write(
          new Document(
              "",
              List.of(
                  report.detailed()
                      ? AnalysisSheets.curves(report)
                      : AnalysisSheets.members(report))),
          out);
      return;
    }
    OutputStream bytes = new BufferedOutputStream(out, 1 << 16);
    bytes.write(headings(CheckSheets.checks(List.of(), report.units(), true)));
    InOrder.write(
        report.checks(),
        result -> lines(CheckSheets.checks(List.of(result), report.units(), true).rows()),
        bytes);
    bytes.flush();
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    OutputStream bytes = new BufferedOutputStream(out, 1 << 16);
    boolean first = true;
    for (Block.Table table : tables(document.blocks()).toList()) {
      if (!first) {
        bytes.write('\n');
      }
      bytes.write(headings(table));
      InOrder.write(table.rows(), row -> lines(List.of(row)), bytes);
      first = false;
    }
    bytes.flush();
  }

  /** A table with no headings is a list of facts about the data, which would spoil its reading. */
  private static Stream<Block.Table> tables(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Block.Chapter chapter
                    ? tables(chapter.content().get())
                    : block instanceof Block.Table table && table.hasHeadings()
                        ? Stream.of(table)
                        : Stream.empty());
  }

  private static byte[] headings(Block.Table table) {
    return lines(List.of(table.columns().stream().map(Cell::of).toList()));
  }

  private static byte[] lines(List<List<Cell>> rows) {
    StringBuilder text = new StringBuilder(256 * rows.size());
    for (List<Cell> cells : rows) {
      for (int i = 0; i < cells.size(); i++) {
        if (i > 0) {
          text.append(',');
        }
        text.append(field(cells.get(i)));
      }
      text.append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String field(Cell cell) {
    if (cell.number().isPresent()) {
      return number(cell.number().getAsDouble());
    }
    if (isPlain(cell.text(), false)) {
      return cell.text();
    }
    if (isPlain(cell.text(), true)) {
      return '"' + cell.text() + '"';
    }
    String text =
        LATER_FORMULA
            .matcher(cell.text().replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", " "))
            .replaceAll("$1'");
    if (FORMULA.matcher(text).matches()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Twelve digits drop the noise of converting units. */
  private static String number(double value) {
    if (Math.abs(value) < 1e-280) {
      return "0";
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Most cells need no guard, and this is far quicker than the patterns. */
  private static boolean isPlain(String text, boolean inQuotes) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char letter = text.charAt(i);
      boolean plain =
          (letter >= 'a' && letter <= 'z')
              || switch (letter) {
                case ' ', '.', '-', '+', '(', ')', '/', ':', '\'' -> i > 0;
                case ',' -> i > 0 && inQuotes;
                case ';' -> i > 0 && inQuotes && text.startsWith("; ", i);
                default -> Character.isLetterOrDigit(letter);
              };
      if (!plain) {
        return false;
      }
    }
    return true;
  }
}

package org.duobar.report;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.duobar.api.analysis.MemberAnalysis;
import org.duobar.api.check.MemberResult;
import org.duobar.api.io.Report;
import org.duobar.api.io.ReportWriter;
import org.duobar.api.report.Block;
import org.duobar.api.report.Document;
import org.duobar.api.report.DocumentWriter;
import org.duobar.report.content.BuildingPages;
import org.duobar.report.wording.InOrder;
import org.duobar.report.wording.NextSteps;
import org.duobar.report.wording.Words;
import org.osgi.service.component.annotations.Component;

/** Plain text for a terminal. */
@Component
public final class TextWriter implements ReportWriter, DocumentWriter {

  @Override
  public String format() {
    return "text";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    OutputStream bytes = new BufferedOutputStream(out, 1 << 16);
    Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
    if (report.kind() == Report.Kind.CHECK) {
      List<MemberResult> results =
          report.checks().stream()
              .filter(result -> !report.brief() || report.inFull().contains(result.member().name()))
              .toList();
      InOrder.write(
          results,
          result ->
              paragraph(CheckText.member(result, report.detailed(), report.units()))
                  .getBytes(StandardCharsets.UTF_8),
          bytes);
      if (report.brief()) {
        for (List<String> lines :
            DocumentText.paragraphs(BuildingPages.summaries(report)).toList()) {
          text.write(paragraph(lines));
        }
      }
      List<String> steps = NextSteps.of(report.checks());
      if (!steps.isEmpty()) {
        for (List<String> lines :
            DocumentText.paragraphs(
                    List.of(new Block.Heading(1, "What to do next"), new Block.Bullets(steps)))
                .toList()) {
          text.write(paragraph(lines));
        }
      }
      text.append(Words.tally(report.checks())).append('\n');
    } else {
      for (MemberAnalysis analysis : report.analyses()) {
        text.write(paragraph(AnalysisText.member(analysis, report.units(), report.detailed())));
      }
    }
    text.flush();
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(paragraph(DocumentText.underlined(document.title(), "=")));
    Iterator<List<String>> paragraphs = DocumentText.paragraphs(document.blocks()).iterator();
    while (paragraphs.hasNext()) {
      text.write(paragraph(paragraphs.next()));
    }
    text.flush();
  }

  /** Control characters in a user's names would be commands to the terminal. */
  private static String paragraph(List<String> lines) {
    StringJoiner text = new StringJoiner("\n", "", "\n\n").setEmptyValue("\n");
    lines.forEach(line -> text.add(hasControls(line) ? line.replaceAll("\\p{Cc}", " ") : line));
    return text.toString();
  }

  /** Far quicker than the pattern. No character beyond Latin-1 is a control. */
  private static boolean hasControls(String line) {
    for (byte letter : line.getBytes(StandardCharsets.ISO_8859_1)) {
      if ((letter & 0x60) == 0 || letter == 0x7f) {
        return true;
      }
    }
    return false;
  }
}

package org.duobar.ui.studies;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.duobar.api.report.Block;
import org.duobar.api.report.Document;
import org.duobar.api.report.Figure;
import org.duobar.api.report.Mark;
import org.duobar.api.study.Sweep;
import org.duobar.ui.forms.KeyLabels;

/** A study's pages, with the labels of the forms in place of the paths that scripts use. */
final class SweepLabels {
  private SweepLabels() {}

  static Document document(Sweep sweep) {
    Map<String, String> labels =
        sweep.columns().stream()
            .map(Sweep.Column::id)
            .distinct()
            .collect(Collectors.toMap(id -> id, KeyLabels::ofPath));
    Pattern ids =
        Pattern.compile(
            labels.keySet().stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w.-])(?:", ")(?![\\w-]|\\.\\w)")));
    UnaryOperator<String> words =
        text ->
            ids.matcher(text)
                .replaceAll(
                    id -> Matcher.quoteReplacement(labels.getOrDefault(id.group(), id.group())));
    Document document = sweep.document();
    return new Document(
        words.apply(document.title()),
        document.blocks().stream().map(block -> labelled(block, words)).toList(),
        document.sheets());
  }

  private static Block labelled(Block block, UnaryOperator<String> words) {
    if (block instanceof Block.Table table) {
      return new Block.Table(
          table.name(), table.columns().stream().map(words).toList(), table.rows());
    }
    return block instanceof Block.Pictures pictures
        ? new Block.Pictures(
            pictures.figures().stream()
                .map(
                    figure ->
                        new Figure(
                            words.apply(figure.title()),
                            figure.width(),
                            figure.height(),
                            figure.marks().stream()
                                .map(
                                    mark ->
                                        mark instanceof Mark.Label label
                                            ? new Mark.Label(
                                                label.at(),
                                                words.apply(label.text()),
                                                label.size(),
                                                label.anchor(),
                                                label.upright(),
                                                label.ink())
                                            : mark)
                                .toList()))
                .toList())
        : block;
  }
}

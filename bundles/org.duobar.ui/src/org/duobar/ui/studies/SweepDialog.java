package org.duobar.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.duobar.api.model.Dimension;
import org.duobar.api.model.Quantity;
import org.duobar.api.study.Sweep;
import org.duobar.api.study.SweepService;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Services;
import org.duobar.ui.Ui;
import org.duobar.ui.Work;
import org.duobar.ui.forms.KeyLabels;
import org.duobar.ui.pages.Page;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.Picker;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Parametric Study. */
public final class SweepDialog extends FormDialog {

  private final StudiedMember studied;
  private final Map<String, Quantity> inputs;
  private final List<String> results;

  private SweepDialog(
      Shell parent, StudiedMember studied, Map<String, Quantity> inputs, List<String> results) {
    super(
        parent,
        Messages.get("SweepDialog.parametricStudy"),
        Messages.get("SweepDialog.variesOneOr", studied.name()),
        Messages.get("SweepDialog.run"));
    this.studied = studied;
    this.inputs = inputs;
    this.results = results;
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    List<Supplier<SweepService.Variation>> fields =
        List.of(
            variation(
                grid,
                Messages.get("SweepDialog.firstInput"),
                Messages.get("SweepDialog.firstValues"),
                changed),
            variation(
                grid,
                Messages.get("SweepDialog.secondInput"),
                Messages.get("SweepDialog.secondValues"),
                changed));
    Picker<String> result =
        new Picker<>(
            grid,
            Messages.get("SweepDialog.result"),
            Stream.concat(Stream.of(""), results.stream()).toList(),
            id ->
                id.isEmpty()
                    ? Messages.get("SweepDialog.ultimateMomentWith")
                    : KeyLabels.ofPath(id));
    Supplier<List<SweepService.Variation>> chosen =
        () ->
            fields.stream()
                .map(Supplier::get)
                .filter(variation -> !variation.input().isEmpty())
                .toList();
    return new Content(
        () ->
            chosen.get().stream()
                .filter(variation -> variation.values().isBlank())
                .findFirst()
                .map(
                    variation ->
                        Messages.get(
                            "SweepDialog.giveTheValues", KeyLabels.ofPath(variation.input()))),
        () -> {
          show(
              studied.scope(),
              chosen.get(),
              Stream.of(result.value()).filter(id -> !id.isEmpty()).toList());
          return true;
        });
  }

  private Supplier<SweepService.Variation> variation(
      Composite grid, String label, String valuesLabel, Runnable changed) {
    Picker<String> input =
        new Picker<>(
            grid,
            label,
            Stream.concat(Stream.of(""), inputs.keySet().stream()).toList(),
            id ->
                id.isEmpty()
                    ? Messages.get("SweepDialog.none")
                    : Messages.get(
                        "SweepDialog.now",
                        KeyLabels.ofPath(id),
                        inputs.getOrDefault(id, Dimension.NONE.of(0))));
    input.onChange(changed);
    Supplier<String> values =
        text(grid, valuesLabel, Messages.get("SweepDialog.fromToCount"), "", changed);
    return () -> new SweepService.Variation(input.value(), values.get());
  }

  /** Finds what the member offers to vary, and then asks. */
  public static void open(Shell shell, Scope scope) {
    Work.start(
        Messages.get("SweepDialog.parametricStudy"),
        monitor -> {
          StudiedMember studied = StudiedMember.in(scope, monitor);
          SweepService sweeper = Services.get(SweepService.class);
          List<String> results =
              StudiedMember.refusing(() -> sweeper.results(studied.source(), studied.name()));
          Map<String, Quantity> inputs = sweeper.inputs(studied.source(), studied.name());
          Ui.later(shell, () -> new SweepDialog(shell, studied, inputs, results).open());
        });
  }

  private static void show(
      Scope scope, List<SweepService.Variation> variations, List<String> results) {
    Work.start(
        Messages.get("SweepDialog.parametricStudy"),
        monitor -> {
          StudiedMember studied = StudiedMember.in(scope, monitor.split(5));
          Sweep sweep =
              StudiedMember.refusing(
                  () ->
                      Services.get(SweepService.class)
                          .sweep(
                              studied.source(),
                              studied.name(),
                              variations,
                              results,
                              Preferences.units(),
                              Work.progress(monitor.split(95))));
          Page.of(
                  SweepLabels.document(sweep),
                  studied.scope(),
                  List.of(studied.file().path()),
                  () -> show(scope, variations, results))
              .open();
        });
  }
}

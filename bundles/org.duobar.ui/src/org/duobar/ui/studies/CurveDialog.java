package org.duobar.ui.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.duobar.api.analysis.CurveService;
import org.duobar.api.model.MemberInput;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Services;
import org.duobar.ui.Work;
import org.duobar.ui.pages.Page;
import org.duobar.ui.scope.Loaded;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.PathField;
import org.duobar.ui.widgets.Picker;
import org.duobar.ui.widgets.TableOptionFields;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Reduce Measured Curve: alone, or beside the prediction for the selected member. */
public final class CurveDialog extends FormDialog {

  private final Scope scope;

  /** For the selection. */
  public CurveDialog(Shell parent, Scope scope) {
    super(
        parent,
        Messages.get("CurveDialog.reduceMeasuredCurve"),
        Messages.get("CurveDialog.findsStiffnessEnergy"),
        Messages.get("CurveDialog.reduce"));
    this.scope = scope;
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    PathField table = PathField.forTable(grid, Messages.get("CurveDialog.table"), changed);
    Supplier<String> load =
        text(
            grid,
            Messages.get("CurveDialog.loadColumn"),
            Messages.get("CurveDialog.foundFromThe"),
            "",
            changed);
    Supplier<String> gauges =
        text(
            grid,
            Messages.get("CurveDialog.deflectionColumns"),
            Messages.get("CurveDialog.foundFromThe2"),
            "",
            changed);
    TableOptionFields options = new TableOptionFields(grid, changed);
    Picker<Boolean> predict =
        new Picker<>(
            grid,
            Messages.get("CurveDialog.prediction"),
            scope.elements().isEmpty() ? List.of(false) : List.of(true, false),
            wanted ->
                wanted
                    ? Messages.get("CurveDialog.ofTheSelected")
                    : Messages.get("CurveDialog.none"));
    return new Content(
        () ->
            table.existing().isEmpty()
                ? Optional.of(Messages.get("CurveDialog.chooseACsv"))
                : Optional.empty(),
        () -> {
          show(
              table.existing().orElseThrow(),
              new CurveService.Options(
                  options.options(),
                  Optional.of(load.get()).filter(heading -> !heading.isEmpty()),
                  items(gauges.get()),
                  Optional.empty(),
                  OptionalDouble.empty(),
                  OptionalDouble.empty()),
              predict.value() ? scope : Scope.NONE);
          return true;
        });
  }

  private static void show(Path table, CurveService.Options options, Scope scope) {
    Work.start(
        Messages.get("CurveDialog.reduceMeasuredCurve"),
        monitor -> {
          List<Path> inputs = new ArrayList<>(List.of(table));
          List<MemberInput> members = new ArrayList<>();
          if (!scope.elements().isEmpty()) {
            Loaded loaded = Loaded.from(scope, monitor).requireSound();
            inputs.addAll(loaded.job().paths());
            loaded.members().stream()
                .filter(
                    item -> scope.focus().filter(focus -> !focus.equals(item.subject())).isEmpty())
                .forEach(item -> members.add(item.member()));
          }
          Page.of(
                  Services.get(CurveService.class)
                      .reduce(table, options, members, Preferences.units())
                      .document(),
                  scope,
                  inputs,
                  () -> show(table, options, scope))
              .open();
        });
  }
}

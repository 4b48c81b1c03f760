package org.duobar.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duobar.api.model.LimitState;
import org.duobar.api.model.UnitSystem;
import org.duobar.api.report.Document;
import org.duobar.api.report.Reports;
import org.duobar.api.report.Rows;
import org.duobar.app.Request;
import org.duobar.memberfile.keys.FileKey;
import org.duobar.report.wording.Words;
import org.duobar.ui.Messages;
import org.duobar.ui.Services;
import org.duobar.ui.Ui;
import org.duobar.ui.Work;
import org.duobar.ui.pages.Notes;
import org.duobar.ui.pages.Page;
import org.duobar.ui.results.Results;
import org.duobar.ui.results.ResultsView;
import org.duobar.ui.scope.FileRef;
import org.duobar.ui.scope.Loaded;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.PathField;
import org.duobar.ui.widgets.TableOptionFields;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** Check with Force Table: checks the selection under the forces of an analysis program. */
final class ForcesDialog extends FormDialog {

  private final Scope scope;

  ForcesDialog(Shell parent, Scope scope) {
    super(
        parent,
        Messages.get("ForcesDialog.checkWithForce"),
        Messages.get("ForcesDialog.separateTheNames"),
        Messages.get("ForcesDialog.check"));
    this.scope = scope;
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    PathField table = PathField.forTable(grid, Messages.get("ForcesDialog.table"), changed);
    scope.forces().ifPresent(forces -> table.set(forces.table()));
    Ui.label(grid, "");
    Link template = new Link(grid, SWT.NONE);
    template.setText(Messages.get("ForcesDialog.template"));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(template);
    template.addListener(
        SWT.Selection,
        event ->
            writeTemplate(
                scope,
                file ->
                    Ui.later(
                        grid,
                        () -> {
                          table.set(file);
                          template.setText(Messages.get("ForcesDialog.fillItIn"));
                        })));
    Map<LimitState, Supplier<String>> names = new EnumMap<>(LimitState.class);
    for (LimitState state : LimitState.values()) {
      List<String> earlier =
          scope
              .forces()
              .map(forces -> forces.combinations().getOrDefault(state, List.of()))
              .orElse(List.of());
      names.put(
          state,
          text(
              grid,
              Words.title(FileKey.word(state)) + ":",
              state == LimitState.ULTIMATE
                  ? Messages.get("ForcesDialog.asTheTable")
                  : Messages.get("ForcesDialog.asTheTable2"),
              String.join("; ", earlier),
              changed));
    }
    TableOptionFields options = new TableOptionFields(grid, changed);
    return new Content(
        () ->
            table.existing().isPresent()
                ? Optional.empty()
                : Optional.of(Messages.get("ForcesDialog.chooseATable")),
        () -> {
          Map<LimitState, List<String>> combinations = new EnumMap<>(LimitState.class);
          names.forEach((state, text) -> combinations.put(state, items(text.get())));
          combinations.values().removeIf(List::isEmpty);
          check(
              scope.withForces(
                  Optional.of(
                      new Request.ForceTable(
                          table.existing().orElseThrow(), options.options(), combinations))));
          return true;
        });
  }

  private static void check(Scope scope) {
    Work.start(
        Messages.get("ForcesDialog.checkMembers"),
        monitor -> {
          Loaded loaded = Services.get(Results.class).check(scope, monitor);
          Document notes =
              new Document(
                  Messages.get("ForcesDialog.forces", loaded.title()),
                  List.of(Notes.table(loaded.job().notes())));
          Page.of(notes, scope, loaded.job().paths(), () -> check(scope)).open();
          Ui.onPage(page -> page.showView(ResultsView.ID));
        });
  }

  /**
   * Writes a table with empty rows for each member beside the first member file, under a name that
   * is free.
   */
  private static void writeTemplate(Scope scope, Consumer<Path> written) {
    Work.start(
        Messages.get("ForcesDialog.checkWithForce"),
        monitor -> {
          Loaded loaded = Loaded.from(scope.withForces(Optional.empty()), monitor);
          Path beside =
              loaded.files().keySet().stream()
                  .map(FileRef::path)
                  .findFirst()
                  .orElse(
                      ResourcesPlugin.getWorkspace()
                          .getRoot()
                          .getLocation()
                          .toPath()
                          .resolve("members"));
          Path file =
              IntStream.iterate(1, number -> number + 1)
                  .mapToObj(
                      number ->
                          beside.resolveSibling(
                              PathField.stem(beside)
                                  + "-forces"
                                  + (number == 1 ? "" : "-" + number)
                                  + ".csv"))
                  .filter(Files::notExists)
                  .findFirst()
                  .orElseThrow();
          Rows rows =
              new Rows(
                  "",
                  UnitSystem.SI,
                  "member",
                  "combination",
                  "state",
                  "at [m]",
                  "M [kNm]",
                  "V [kN]",
                  "N [kN]",
                  "T [kNm]");
          for (Loaded.Item item : loaded.members()) {
            Stream.of(LimitState.values())
                .map(FileKey::word)
                .forEach(state -> rows.add(item.member().name(), state, state));
          }
          Services.get(Reports.class)
              .save(new Document("", List.of(rows.table())), file, loaded.job().paths());
          written.accept(file);
        });
  }
}

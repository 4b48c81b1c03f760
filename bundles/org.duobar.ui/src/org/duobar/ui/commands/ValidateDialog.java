package org.duobar.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.duobar.api.analysis.Validation;
import org.duobar.api.analysis.ValidationService;
import org.duobar.api.table.TableOptions;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Services;
import org.duobar.ui.Work;
import org.duobar.ui.pages.Page;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.PathField;
import org.duobar.ui.widgets.Picker;
import org.duobar.ui.widgets.TableOptionFields;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Validate Against Tests: those that come with Duobar, or a table of the user's. */
final class ValidateDialog extends FormDialog {

  ValidateDialog(Shell parent) {
    super(
        parent,
        Messages.get("ValidateDialog.validateAgainstTests"),
        Messages.get("ValidateDialog.setsPredictionsBeside"),
        Messages.get("ValidateDialog.validate"));
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    Picker<Boolean> own =
        new Picker<>(
            grid,
            Messages.get("ValidateDialog.tests"),
            List.of(false, true),
            mine ->
                mine
                    ? Messages.get("ValidateDialog.aTableOf")
                    : Messages.get("ValidateDialog.thePublishedTests"));
    PathField table = PathField.forTable(grid, Messages.get("ValidateDialog.table"), changed);
    TableOptionFields options = new TableOptionFields(grid, changed);
    table.enable(false);
    own.onChange(
        () -> {
          table.enable(own.value());
          changed.run();
        });
    return new Content(
        () ->
            own.value() && table.existing().isEmpty()
                ? Optional.of(Messages.get("ValidateDialog.chooseACsv"))
                : Optional.empty(),
        () -> {
          validate(table.existing().filter(path -> own.value()), options.options());
          return true;
        });
  }

  private static void validate(Optional<Path> table, TableOptions options) {
    Work.start(
        Messages.get("ValidateDialog.validateAgainstTests"),
        monitor -> {
          ValidationService service = Services.get(ValidationService.class);
          Validation validation =
              table.isPresent()
                  ? service.validate(table.get(), options, Preferences.units())
                  : service.validate(Preferences.units());
          monitor.checkCanceled();
          Page.of(
                  validation.document(),
                  Scope.NONE,
                  table.stream().toList(),
                  () -> validate(table, options))
              .open();
        });
  }
}

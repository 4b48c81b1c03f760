package org.duobar.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.duobar.ui.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog with a three-column grid of fields, whose OK is enabled while they are sound. */
public abstract class FormDialog extends TitleAreaDialog {
  private final String title;
  private final String description;
  private final String action;
  private Optional<Content> content = Optional.empty();

  /**
   * The fields of a dialog.
   *
   * @param problem what has yet to be put right, if anything
   * @param accept starts the work, and says whether the dialog may close
   */
  public record Content(Supplier<Optional<String>> problem, BooleanSupplier accept) {}

  /** With the label of the OK button last. */
  protected FormDialog(Shell parent, String title, String description, String action) {
    super(parent);
    this.title = title;
    this.description = description;
    this.action = action;
    setHelpAvailable(false);
  }

  /** Makes the fields, which call {@code changed} whenever the user changes one. */
  protected abstract Content fill(Composite grid, Runnable changed);

  /** Adds a labelled text field, which shows a hint while it is empty, and gives its text. */
  protected static Supplier<String> text(
      Composite grid, String label, String hint, String initial, Runnable changed) {
    Ui.label(grid, label);
    Text field = new Text(grid, SWT.BORDER);
    field.setMessage(hint);
    field.setToolTipText(hint);
    field.setText(initial);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(Ui.width(field, 55), SWT.DEFAULT)
        .applyTo(field);
    field.addListener(SWT.Modify, event -> changed.run());
    return () -> field.getText().strip();
  }

  /** The items of a list that was typed with semicolons between them. */
  protected static List<String> items(String typed) {
    return Stream.of(typed.split(";", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 10).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    content = Optional.of(fill(grid, this::validate));
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, action, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    if (content.orElseThrow().accept().getAsBoolean()) {
      super.okPressed();
    }
  }

  private void validate() {
    content.ifPresent(
        fields -> {
          Optional<String> problem = fields.problem().get();
          setMessage(
              problem.orElse(description),
              problem.isPresent() ? IMessageProvider.INFORMATION : IMessageProvider.NONE);
          getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
        });
  }
}

package org.duobar.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duobar.api.extension.Extensions;
import org.duobar.ui.Messages;
import org.duobar.ui.Services;
import org.duobar.ui.Ui;
import org.duobar.ui.Work;
import org.duobar.ui.help.ManualPage;
import org.duobar.ui.pages.AnalysisPage;
import org.duobar.ui.pages.CodeComparison;
import org.duobar.ui.pages.ExportDialog;
import org.duobar.ui.pages.MethodComparison;
import org.duobar.ui.pages.Page;
import org.duobar.ui.results.ResultsView;
import org.duobar.ui.scope.Loaded;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.studies.CurveDialog;
import org.duobar.ui.studies.DesignPage;
import org.duobar.ui.studies.ReliabilityDialog;
import org.duobar.ui.studies.SweepDialog;
import org.duobar.ui.wizards.ImportWizard;
import org.duobar.ui.wizards.NewFileWizard;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts each command of the Duobar menu. */
public final class Commands extends AbstractHandler {
  static final String CHECK = "org.duobar.ui.check";
  static final String CODE = CHECK + ".code";
  static final String COMPARE_METHODS = "org.duobar.ui.compareMethods";
  static final String METHOD = COMPARE_METHODS + ".method";
  static final String IMPORT = "org.duobar.ui.import";
  static final String IMPORTER = IMPORT + ".importer";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    switch (event.getCommand().getId()) {
      case CHECK -> check(Scope.of(event), parameter(event, CODE));
      case "org.duobar.ui.checkProject" -> check(Scope.of(event).projects(), Optional.empty());
      case "org.duobar.ui.checkForces" -> new ForcesDialog(shell, Scope.of(event)).open();
      case "org.duobar.ui.analyse" -> AnalysisPage.show(Scope.of(event));
      case COMPARE_METHODS -> MethodComparison.show(Scope.of(event), parameter(event, METHOD));
      case "org.duobar.ui.compareCodes" -> CodeComparison.show(Scope.of(event));
      case "org.duobar.ui.export" -> export(Scope.of(event));
      case "org.duobar.ui.validate" -> new ValidateDialog(shell).open();
      case IMPORT -> open(new ImportWizard(parameter(event, IMPORTER)), event);
      case "org.duobar.ui.new" -> open(new NewFileWizard(), event);
      case "org.duobar.ui.design" -> DesignPage.show(Scope.of(event), Map.of());
      case "org.duobar.ui.sweep" -> SweepDialog.open(shell, Scope.of(event));
      case "org.duobar.ui.reliability" -> new ReliabilityDialog(shell, Scope.of(event)).open();
      case "org.duobar.ui.curve" -> new CurveDialog(shell, Scope.of(event)).open();
      case "org.duobar.ui.manual" -> ManualPage.open();
      case "org.duobar.ui.extensions" -> showExtensions();
      default -> throw new IllegalArgumentException("no action for " + event.getCommand().getId());
    }
    return null;
  }

  private static Optional<String> parameter(ExecutionEvent event, String id) {
    return Optional.ofNullable(event.getParameter(id));
  }

  private static void check(Scope scope, Optional<String> code) {
    ResultsView.check(scope.withCode(code.or(scope::code)));
  }

  private static void open(IWorkbenchWizard wizard, ExecutionEvent event) {
    wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
  }

  private static void export(Scope scope) {
    Work.start(
        Messages.get("ExportDialog.exportReport"),
        monitor -> {
          Loaded loaded = Loaded.from(scope, monitor).requireSound();
          Ui.onPage(
              page ->
                  ExportDialog.ofChecks(page.getWorkbenchWindow().getShell(), scope, loaded)
                      .open());
        });
  }

  private static void showExtensions() {
    Work.start(
        Messages.get("Commands.extensions"),
        monitor ->
            Page.of(
                    Services.get(Extensions.class).inventory().document(),
                    Scope.NONE,
                    List.of(),
                    Commands::showExtensions)
                .open());
  }
}

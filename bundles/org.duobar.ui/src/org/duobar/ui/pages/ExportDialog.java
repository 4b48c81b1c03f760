package org.duobar.ui.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.exchange.ImportNote;
import org.duobar.api.exchange.ResultExporter;
import org.duobar.api.report.Document;
import org.duobar.api.report.DocumentWriter;
import org.duobar.api.report.Reports;
import org.duobar.app.Job;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Refusal;
import org.duobar.ui.Services;
import org.duobar.ui.Ui;
import org.duobar.ui.Work;
import org.duobar.ui.scope.FileRef;
import org.duobar.ui.scope.Loaded;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.PathField;
import org.duobar.ui.widgets.Picker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for a format and a file, and saves to it as a job. */
public final class ExportDialog extends FormDialog {
  /** Writes the file; {@code model} is present for a format that needs one. */
  private interface Saver {
    void save(Path file, Optional<Path> model, SubMonitor monitor)
        throws IOException, CoreException;
  }

  private record Format(String extension, String label, boolean needsModel, Saver saver) {}

  private final Path suggestion;
  private final List<Format> formats;

  private ExportDialog(Shell parent, String description, Path suggestion, List<Format> formats) {
    super(
        parent,
        Messages.get("ExportDialog.exportReport"),
        description,
        Messages.get("ExportDialog.export"));
    this.suggestion = suggestion;
    this.formats = formats;
  }

  /** For the checks of a scope's members, which are made anew so that no report is stale. */
  public static ExportDialog ofChecks(Shell parent, Scope scope, Loaded loaded) {
    Job job = loaded.job();
    List<Format> formats =
        new ArrayList<>(
            reportFormats(
                (file, model, monitor) -> {
                  Services.get(Reports.class).requireSavable(file, loaded.job().paths());
                  job.save(
                      job.checkReport(
                          scope.code(), Preferences.style(), Work.progress(monitor.split(30))),
                      file,
                      Work.progress(monitor.split(70)));
                }));
    for (ResultExporter exporter : Services.all(ResultExporter.class)) {
      String extension = exporter.extensions().get(0);
      formats.add(
          new Format(
              extension,
              Messages.get("ExportDialog.resultsForThe", extension.toUpperCase(Locale.ROOT)),
              true,
              (file, model, monitor) ->
                  requireNoneLeftOut(
                      job.export(
                          exporter,
                          model.orElseThrow(),
                          job.check(scope.code(), Work.progress(monitor)),
                          file))));
    }
    String code = scope.code().map(id -> " " + Messages.get("ExportDialog.code", id)).orElse("");
    return new ExportDialog(
        parent,
        Messages.get("ExportDialog.theChecksOf", loaded.title(), loaded.members().size()) + code,
        suggest(loaded.job().paths(), loaded.title().replace("." + FileRef.EXTENSION, "")),
        formats);
  }

  /** For the analyses of members. */
  static ExportDialog ofAnalyses(Shell parent, Loaded loaded) {
    return new ExportDialog(
        parent,
        Messages.get("ExportDialog.theAnalysisOf", loaded.title()),
        suggest(
            loaded.job().paths(),
            Messages.get(
                "ExportDialog.analysis", loaded.title().replace("." + FileRef.EXTENSION, ""))),
        reportFormats(
            (file, model, monitor) ->
                loaded
                    .job()
                    .save(
                        loaded
                            .job()
                            .analysisReport(Preferences.style(), Work.progress(monitor.split(30))),
                        file,
                        Work.progress(monitor.split(70)))));
  }

  /** For a document. */
  public static ExportDialog ofDocument(Shell parent, Document document, List<Path> inputs) {
    Set<String> offered =
        Services.all(DocumentWriter.class).stream()
            .map(DocumentWriter::format)
            .collect(Collectors.toSet());
    return new ExportDialog(
        parent,
        document.title(),
        suggest(inputs, document.title().replace("." + FileRef.EXTENSION, "")),
        reportFormats(
                (file, model, monitor) -> Services.get(Reports.class).save(document, file, inputs))
            .stream()
            .filter(format -> offered.contains(format.extension()))
            .toList());
  }

  private static List<Format> reportFormats(Saver saver) {
    Map<String, String> known = new LinkedHashMap<>();
    known.put("pdf", Messages.get("ExportDialog.pdfDocument"));
    known.put("html", Messages.get("ExportDialog.webPageHtml"));
    known.put("xlsx", Messages.get("ExportDialog.excelWorkbook"));
    List<String> installed = Services.get(Reports.class).formats();
    return Stream.concat(known.keySet().stream().filter(installed::contains), installed.stream())
        .distinct()
        .map(
            id ->
                new Format(
                    id.equals("text") ? "txt" : id,
                    known.getOrDefault(id, id.toUpperCase(Locale.ROOT)),
                    false,
                    saver))
        .toList();
  }

  private static void requireNoneLeftOut(List<ImportNote> notes) {
    if (!notes.isEmpty()) {
      throw new Refusal(
          Messages.get(
              "ExportDialog.theFileWas",
              notes.size(),
              notes.stream().limit(8).map(ImportNote::toString).collect(Collectors.joining("\n"))));
    }
  }

  private static Path suggest(List<Path> inputs, String name) {
    Path folder =
        inputs.isEmpty()
            ? Path.of(System.getProperty("user.home"))
            : inputs.get(0).toAbsolutePath().getParent();
    return folder.resolve(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "") + ".pdf");
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    Picker<Format> format =
        new Picker<>(grid, Messages.get("ExportDialog.format"), formats, Format::label);
    PathField target =
        new PathField(
            grid,
            Messages.get("ExportDialog.saveAs"),
            SWT.SAVE,
            () -> List.of(format.value().extension()),
            changed);
    Optional<PathField> model =
        formats.stream()
            .filter(Format::needsModel)
            .findFirst()
            .map(
                any ->
                    new PathField(
                        grid,
                        Messages.get("ExportDialog.model"),
                        SWT.OPEN,
                        () -> List.of("ifc", "ifczip"),
                        changed));
    Button launch = new Button(grid, SWT.CHECK);
    launch.setText(Messages.get("ExportDialog.openTheFile"));
    launch.setSelection(true);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(launch);
    Runnable follow =
        () -> {
          Path present = target.path().orElse(suggestion);
          model.ifPresent(field -> field.enable(format.value().needsModel()));
          target.set(
              present.resolveSibling(PathField.stem(present) + "." + format.value().extension()));
        };
    format.onChange(follow);
    follow.run();
    return new Content(
        () -> {
          String ending = "." + format.value().extension();
          if (target
              .path()
              .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(ending))
              .isEmpty()) {
            return Optional.of(Messages.get("ExportDialog.giveTheWhole", ending));
          }
          return format.value().needsModel() && model.flatMap(PathField::existing).isEmpty()
              ? Optional.of(Messages.get("ExportDialog.chooseTheModel"))
              : Optional.empty();
        },
        () -> {
          Path file = target.path().orElseThrow();
          if (Files.exists(file)
              && !MessageDialog.openConfirm(
                  getShell(),
                  Messages.get("ExportDialog.replaceFile"),
                  Messages.get("ExportDialog.existsReplaceIt", file))) {
            return false;
          }
          start(
              format.value().saver(),
              file,
              model.flatMap(PathField::existing),
              launch.getSelection());
          return true;
        });
  }

  private static void start(Saver saver, Path file, Optional<Path> model, boolean launch) {
    Work.start(
        Messages.get("ExportDialog.exportReport"),
        monitor -> {
          saver.save(file, model, monitor);
          for (IFile resource :
              ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
          }
          Ui.onPage(
              page -> {
                if (page.getActiveEditor() != null) {
                  page.getActiveEditor()
                      .getEditorSite()
                      .getActionBars()
                      .getStatusLineManager()
                      .setMessage(Messages.get("ExportDialog.saved", file));
                }
                if (launch && !Program.launch(file.toString())) {
                  Ui.refuse(
                      Messages.get("ExportDialog.exportReport"),
                      Messages.get("ExportDialog.wasSavedBut", file));
                }
              });
        });
  }
}

package org.duobar.ui.studies;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.duobar.api.check.CheckResult;
import org.duobar.api.check.MemberVerdict;
import org.duobar.api.model.Member;
import org.duobar.api.report.Block;
import org.duobar.api.report.Document;
import org.duobar.api.study.Design;
import org.duobar.api.study.DesignService;
import org.duobar.api.study.Layout;
import org.duobar.report.figures.WorkingElevation;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Refusal;
import org.duobar.ui.Services;
import org.duobar.ui.Ui;
import org.duobar.ui.Work;
import org.duobar.ui.editor.MemberEditor;
import org.duobar.ui.pages.DocumentView;
import org.duobar.ui.pages.ExportDialog;
import org.duobar.ui.pages.Page;
import org.duobar.ui.results.Checks;
import org.duobar.ui.results.ResultsView;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.Column;
import org.duobar.ui.widgets.Drawings;
import org.duobar.ui.widgets.FigureCanvas;
import org.duobar.ui.widgets.RowTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The layouts that pass, their trade-off, and the button that writes one into the member. */
public final class DesignPage {
  private final StudiedMember studied;
  private final Design design;
  private final RowTable<Layout> layouts;
  private final FigureCanvas section;
  private final FigureCanvas elevation;
  private boolean using;

  private DesignPage(
      Composite parent,
      StudiedMember studied,
      Design design,
      Document document,
      Map<String, String> typed) {
    this.studied = studied;
    this.design = design;
    Composite bar = Ui.grid(parent, 3);
    GridDataFactory.fillDefaults().grab(true, false).indent(6, 4).applyTo(bar);
    Ui.button(bar, Messages.get("DesignPage.useThisLayout"), this::use)
        .setEnabled(!design.layouts().isEmpty());
    Ui.button(
        bar,
        Messages.get("DesignPage.options"),
        () -> new BriefDialog(parent.getShell(), studied, typed).open());
    Ui.note(
        bar,
        design
                .chosen()
                .filter(layout -> layout.result().verdict() == MemberVerdict.PASS)
                .isPresent()
            ? Messages.get("DesignPage.eachOfThese")
            : design.notes().get(0));

    SashForm pane = new SashForm(parent, SWT.VERTICAL);
    Ui.fill(pane);
    layouts =
        new RowTable<>(
            pane,
            SWT.SINGLE | SWT.BORDER,
            List.of(
                Column.<Layout>of(Messages.get("DesignPage.kind"), 9, DesignPage::kind),
                Column.<Layout>of(Messages.get("DesignPage.bars"), 48, Layout::bars),
                Column.<Layout>of(Messages.get("DesignPage.stirrups"), 33, Layout::stirrups),
                Column.<Layout>utilisation(
                    layout ->
                        Checks.governing(layout.result())
                            .map(CheckResult::utilisation)
                            .orElse(OptionalDouble.empty())),
                Column.<Layout>of(
                    Messages.get("ResultsPanel.governs"),
                    15,
                    layout -> Checks.governing(layout.result()).map(CheckResult::title).orElse("")),
                number(Messages.get("DesignPage.afAt"), Layout::frpShare),
                number(Messages.get("DesignPage.cost"), Layout::cost),
                number(Messages.get("DesignPage.kgCoE"), Layout::carbon),
                number(Messages.get("DesignPage.ductility"), Layout::ductility)));
    CTabFolder tabs = new CTabFolder(pane, SWT.FLAT);
    elevation = new FigureCanvas(tabs);
    Ui.tab(tabs, Messages.get("Preview.elevation"), elevation);
    Composite charts = Ui.grid(tabs, 3);
    section = new FigureCanvas(charts);
    Ui.fill(section);
    document.blocks().stream()
        .filter(Block.Pictures.class::isInstance)
        .limit(1)
        .flatMap(block -> ((Block.Pictures) block).figures().stream())
        .forEach(
            figure -> {
              FigureCanvas canvas = new FigureCanvas(charts);
              Ui.fill(canvas);
              canvas.show((figures, frame) -> Optional.of(figure), "");
            });
    Ui.tab(tabs, Messages.get("DesignPage.sectionAndTrade"), charts);
    Ui.tab(
        tabs,
        Messages.get("DesignPage.notes"),
        DocumentView.create(tabs, List.of(new Block.Bullets(design.notes()))));
    pane.setWeights(32, 68);
    layouts.sortable(() -> layouts.show(design.layouts()));
    layouts.show(design.layouts());
    layouts.select(layout -> design.chosen().filter(layout::equals).isPresent());
    layouts.onSelect(this::draw);
    layouts.onOpen(this::use);
    draw();
  }

  /** Searches as a job, and opens the page. */
  public static void show(Scope scope, Map<String, String> options) {
    Work.start(
        Messages.get("DesignPage.designReinforcement"),
        monitor -> {
          StudiedMember studied = StudiedMember.in(scope, monitor.split(5));
          DesignService designer = Services.get(DesignService.class);
          Map<String, String> typed = options.isEmpty() ? BriefDialog.remembered(studied) : options;
          Member member = studied.member();
          Design design =
              StudiedMember.refusing(
                  () ->
                      designer.design(
                          member,
                          designer.brief(studied.source(), member, typed),
                          Work.progress(monitor.split(95))));
          Document document = designer.document(List.of(design), Preferences.units());
          new Page(
                  Messages.get("DesignPage.design", studied.name()),
                  studied.scope(),
                  parent -> new DesignPage(parent, studied, design, document, typed),
                  () -> show(studied.scope(), typed),
                  shell ->
                      ExportDialog.ofDocument(shell, document, List.of(studied.file().path()))
                          .open())
              .open();
        });
  }

  private void draw() {
    for (Layout layout : layouts.selection()) {
      Member member = layout.member();
      section.show(
          (figures, frame) ->
              Optional.of(figures.section(member.section(), Drawings.bars(member), frame)),
          "");
      elevation.show(
          (figures, frame) ->
              member
                  .span()
                  .map(
                      span ->
                          new WorkingElevation(member, frame)
                              .draw(bar -> false, layout.result().check("flexure"))),
          Messages.get("ElevationPane.needsASpan"));
    }
  }

  /**
   * The editor comes forward only when a second click can no longer follow, and land on one of its
   * buttons.
   */
  private void use() {
    if (!using) {
      using = true;
      List<Layout> chosen = layouts.selection();
      Work.quiet(
              Messages.get("DesignPage.useThisLayout"),
              monitor ->
                  Ui.later(
                      () -> {
                        using = false;
                        write(chosen);
                      }))
          .schedule(section.getDisplay().getDoubleClickTime());
    }
  }

  private void write(List<Layout> chosen) {
    chosen.forEach(
        layout ->
            MemberEditor.rewrite(
                studied.file(),
                studied.name(),
                text -> {
                  StudiedMember now =
                      new StudiedMember(
                          studied.file(),
                          StudiedMember.open(studied.file(), text.getBytes(StandardCharsets.UTF_8)),
                          studied.name());
                  if (!bare(now.member()).equals(bare(design.member()))) {
                    throw new Refusal(Messages.get("DesignPage.hasChangedSince", studied.name()));
                  }
                  return StudiedMember.refusing(
                      () -> now.source().withReinforcement(List.of(layout.member())));
                },
                () -> ResultsView.check(studied.scope())));
  }

  private static Member bare(Member member) {
    return member.toBuilder().bars(List.of()).stirrups(List.of()).build();
  }

  private static String kind(Layout layout) {
    return switch (layout.kind()) {
      case HYBRID -> Messages.get("DesignPage.hybrid");
      case STEEL -> Messages.get("DesignPage.steel");
      case FRP -> Messages.get("DesignPage.frp");
    };
  }

  private static Column<Layout> number(String title, ToDoubleFunction<Layout> value) {
    return Column.<Layout>of(
            title, 10, layout -> String.format(Locale.ROOT, "%.2f", value.applyAsDouble(layout)))
        .right()
        .sortedBy(Comparator.comparingDouble(value));
  }
}

package org.duobar.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.analysis.AnalysisService;
import org.duobar.api.check.CodeCheckService;
import org.duobar.api.check.MemberResult;
import org.duobar.api.exchange.ForceTables;
import org.duobar.api.exchange.ImportNote;
import org.duobar.api.exchange.ResultExporter;
import org.duobar.api.io.MemberFile;
import org.duobar.api.io.Report;
import org.duobar.api.model.MemberInput;
import org.duobar.api.model.Progress;
import org.duobar.api.report.Reports;
import org.duobar.api.report.WholeFile;

/**
 * A request with its forces read: the one way from members to results that know their inputs. The
 * message of each IOException is for users.
 */
public final class Job {
  private final ServiceLookup services;
  private final List<MemberFile> files;
  private final List<Path> paths;
  private final ForceTables.Applied loaded;

  /** Reads the request's table of forces, if it has one. */
  public Job(ServiceLookup services, Request request) throws IOException {
    this.services = services;
    files = new ArrayList<>(request.files());
    paths = new ArrayList<>(request.paths());
    if (request.forces().isEmpty() || request.members().isEmpty()) {
      loaded = new ForceTables.Applied(request.members(), List.of());
      return;
    }
    Request.ForceTable forces = request.forces().get();
    loaded =
        services
            .one(ForceTables.class)
            .apply(forces.table(), forces.options(), forces.combinations(), request.members());
    files.add(
        new MemberFile(forces.table().toString(), checksum(forces.table()), List.of(), List.of()));
    paths.add(forces.table());
  }

  /** The members, with the table's forces. */
  public List<MemberInput> members() {
    return loaded.members();
  }

  /** What became of the table's rows. */
  public List<ImportNote> notes() {
    return loaded.notes();
  }

  /** All the files that were read. */
  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** Checks by {@code code}, or else by each member's own. The notes become assumptions. */
  public List<MemberResult> check(Optional<String> code, Progress progress) {
    Map<String, List<ImportNote>> bySubject =
        notes().stream().collect(Collectors.groupingBy(ImportNote::subject));
    List<MemberResult> results =
        services.one(CodeCheckService.class).check(members(), code, progress);
    if (bySubject.isEmpty()) {
      return results;
    }
    return results.stream()
        .map(
            result ->
                new MemberResult(
                    result.member(),
                    result.code(),
                    result.checks(),
                    Stream.concat(
                            result.assumptions().stream(),
                            Stream.of("", result.member().name())
                                .flatMap(
                                    subject -> bySubject.getOrDefault(subject, List.of()).stream())
                                .map(note -> "Table of forces: " + note.message()))
                        .toList(),
                    result.reactions()))
        .toList();
  }

  /** The report of {@link #check}. */
  public Report checkReport(Optional<String> code, Request.Style style, Progress progress) {
    return new Report(
        Report.Kind.CHECK,
        files,
        check(code, progress),
        List.of(),
        style.detailed(),
        style.units(),
        style.header());
  }

  /** The report of the members' response. */
  public Report analysisReport(Request.Style style, Progress progress) {
    return new Report(
        Report.Kind.ANALYSIS,
        files,
        List.of(),
        services.one(AnalysisService.class).analyse(members(), progress),
        style.detailed(),
        style.units(),
        style.header());
  }

  /** Saves a report in the format of the file's extension. */
  public void save(Report report, Path file, Progress progress) throws IOException {
    services.one(Reports.class).save(report, file, paths, progress);
  }

  /** Writes results into a copy of their model, and returns the members that were left out. */
  public List<ImportNote> export(
      ResultExporter exporter, Path model, List<MemberResult> results, Path file)
      throws IOException {
    List<ImportNote> leftOut = new ArrayList<>();
    WholeFile.write(
        file,
        Stream.concat(Stream.of(model), paths.stream()).toList(),
        out -> leftOut.addAll(exporter.write(model, results, out)));
    return leftOut;
  }

  private static String checksum(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}

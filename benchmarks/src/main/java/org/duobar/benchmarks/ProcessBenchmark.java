package org.duobar.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.duobar.testing.Fixtures;

/**
 * Whole runs of {@code ./duobar}: start-up, a building of members, tables of forces, and design.
 */
public final class ProcessBenchmark {
  private static final int ROUNDS = 5;
  private static final int MEMBERS = 20_000;
  private static final int ROWS = 200_000;
  private static final int DESIGNED = 200;
  private static final String FELIX = "Bare Felix with SCR";
  private static final String ONE = "1 member";
  private static final int MEMBERS_WITH_ROWS = 1000;

  private final Path root = Fixtures.root();
  private final Path folder;

  private record Job(String name, String against, List<String> command) {}

  private ProcessBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new ProcessBenchmark(
            Files.createDirectories(Fixtures.root().resolve("benchmarks/target/inputs")))
        .run();
  }

  private void run() throws IOException, InterruptedException {
    Path distribution = root.resolve("features/org.duobar.headless/target/duobar");
    Path loaded = members(MEMBERS_WITH_ROWS, false);
    List<Job> jobs = new ArrayList<>();
    jobs.add(
        new Job(
            FELIX,
            FELIX,
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                distribution.resolve("lib/org.apache.felix.framework.jar")
                    + File.pathSeparator
                    + root.resolve("benchmarks/target/classes"),
                BareFelix.class.getName(),
                distribution.resolve("bundles").toString(),
                folder.resolve("cache").toString())));
    jobs.add(new Job(ONE, FELIX, run("check", members(1, true))));
    Path building = members(MEMBERS, true);
    for (String format : List.of("text", "csv", "json")) {
      jobs.add(
          new Job("20,000 members, " + format, ONE, run("check", building, "--format", format)));
    }
    for (String code : List.of("sp-63", "en-2004")) {
      jobs.add(new Job("20,000 members, " + code, ONE, run("check", building, "--code", code)));
    }
    String plain = "200,000 force rows";
    jobs.add(new Job(plain, ONE, run("check", loaded, "--forces", forces(0, 0))));
    jobs.add(
        new Job(
            "Each with its own axial force",
            plain,
            run("check", loaded, "--forces", forces(30, 0))));
    jobs.add(
        new Job(
            "Also with biaxial bending and torsion",
            plain,
            run("check", loaded, "--forces", forces(30, 5))));
    jobs.add(
        new Job(
            "Design of three spans",
            ONE,
            run("design", root.resolve("examples/three-spans.duobar"))));
    Path floor = members(DESIGNED, true);
    jobs.add(new Job("200 members", ONE, run("check", floor)));
    jobs.add(new Job("Their design", "200 members", run("design", floor)));

    Map<String, List<Double>> seconds = new HashMap<>();
    // The jobs take turns, so that a busy moment of the machine does not fall on one of them.
    for (int round = 0; round < ROUNDS; round++) {
      for (Job job : jobs) {
        seconds.computeIfAbsent(job.name(), name -> new ArrayList<>()).add(time(job.command()));
      }
    }
    ToDoubleFunction<String> median =
        name -> seconds.getOrDefault(name, List.of()).stream().sorted().toList().get(ROUNDS / 2);
    System.out.println("| Run, in a 1 GB heap | Seconds | Ratio | Against |\n|---|---|---|---|");
    for (Job job : jobs) {
      double own = median.applyAsDouble(job.name());
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.1f | %s |%n",
          job.name(),
          own,
          own / median.applyAsDouble(job.against()),
          job.against());
    }
  }

  private List<String> run(String command, Path file, String... more) {
    return Stream.concat(
            Stream.of(root.resolve("duobar").toString(), command, file.toString()),
            Arrays.stream(more))
        .toList();
  }

  private double time(List<String> command) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors.txt");
    Path results = folder.resolve("results.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(results.toFile()).redirectError(errors.toFile());
    builder.environment().put("DUOBAR_JAVA_OPTS", "-Xmx1g");
    // Or emptying the output of the job before, up to 250 MB, would be timed with this one.
    Files.deleteIfExists(results);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0 && Files.size(results) == 0) {
      throw new IllegalStateException(command + " failed: " + Files.readString(errors));
    }
    return seconds;
  }

  /** Hybrid beams, no two alike. */
  private Path members(int count, boolean withLoads) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text =
        new StringBuilder(
            "format: 1\ncode: aci\nmaterials:\n  C: {type: concrete, fc: 35}\n  S: {type: steel, fy: 420}\n  G: {type: frp, fibre: glass, ffu: 900, Ef: 50 GPa}\nmembers:\n");
    for (int i = 0; i < count; i++) {
      text.append(
              "  - name: B"
                  + i
                  + "\n    concrete: C\n    section: {shape: rectangle, b: "
                  + random.nextInt(300, 450)
                  + ", h: "
                  + random.nextInt(550, 800)
                  + "}\n    bars:\n")
          .append(
              "      - {material: G, count: "
                  + random.nextInt(3, 5)
                  + ", diameter: 16, bottom: 58}\n      - {material: S, count: "
                  + random.nextInt(2, 5)
                  + ", diameter: 20, bottom: 105}\n      - {material: S, count: 3, diameter: 16, top: 58}\n")
          .append(
              "    stirrups: {material: S, diameter: 10, spacing: "
                  + random.nextInt(120, 220)
                  + "}\n    span: {length: "
                  + (withLoads ? random.nextInt(4000, 7000) : 6000)
                  + "}\n");
      if (withLoads) {
        text.append(
            "    loads:\n      - {case: dead, uniform: "
                + random.nextInt(8, 20)
                + "}\n      - {case: live, uniform: "
                + random.nextInt(5, 15)
                + "}\n");
      }
    }
    return Files.writeString(folder.resolve("members-" + count + ".duobar"), text);
  }

  /** With axial forces, and with lateral forces and torsion, up to a size in kN and kNm. */
  private String forces(double axial, double lateral) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    Path file = folder.resolve("forces-" + axial + "-" + lateral + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("member,combination,state,at,N,M,V,M-lateral,V-lateral,T\n");
      for (int row = 0; row < ROWS; row++) {
        int combination = row / MEMBERS_WITH_ROWS / 10;
        out.write(
            String.format(
                Locale.ROOT,
                "B%d,C%d,%s,%d,%.3f,%.2f,%.2f,%.3f,%.3f,%.3f%n",
                row % MEMBERS_WITH_ROWS,
                combination,
                combination == 0 ? "sustained" : combination == 1 ? "service" : "ultimate",
                600 * (row / MEMBERS_WITH_ROWS % 10),
                axial * random.nextDouble(-1, 1),
                random.nextDouble(-50, 150),
                random.nextDouble(-120, 120),
                lateral * random.nextDouble(-1, 1),
                lateral * random.nextDouble(-1, 1),
                3 * lateral * random.nextDouble(-1, 1)));
      }
    }
    return file.toString();
  }
}

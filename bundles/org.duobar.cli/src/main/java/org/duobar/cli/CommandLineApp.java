package org.duobar.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.duobar.app.ServiceLookup;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line, as a service of a JDK type so that the launcher needs none of our classes. */
@Component(service = ToIntFunction.class, property = "duobar.command-line=true")
public final class CommandLineApp implements ToIntFunction<String[]> {
  @Command(
      name = "duobar",
      synopsisSubcommandLabel = "COMMAND",
      description =
          "Checks concrete beams reinforced with steel, FRP and steel-FRP composite bars.",
      footer = {
        "  workbench         Open the Eclipse workbench.",
        "",
        "Exit status: 0 all passed, 1 a check failed, 2 bad input or usage,",
        "3 nothing failed but something was not checked."
      })
  static final class Duobar {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  private final ServiceLookup services;

  @Activate
  public CommandLineApp(BundleContext context) {
    services = new ServiceLookup(context);
  }

  @Override
  public int applyAsInt(String[] arguments) {
    CommandLine line = new CommandLine(new Duobar());
    line.getCommandSpec().version("Duobar " + services.context().getBundle().getVersion());
    List<Subcommand> commands =
        List.of(
            new AnalyseCommand(),
            new CheckCommand(),
            new CurveCommand(),
            new DesignCommand(),
            new DetailCommand(),
            new ExtensionsCommand(),
            new ImportCommand(),
            new ReliabilityCommand(),
            new SchemaCommand(),
            new SweepCommand(),
            new ValidateCommand());
    // Reading a command's options costs start-up time, so only the one named is read.
    List<Subcommand> named =
        commands.stream()
            .filter(command -> arguments.length > 0 && nameOf(command).equals(arguments[0]))
            .toList();
    (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
    return line.setExpandAtFiles(false).setExecutionStrategy(this::run).execute(arguments);
  }

  private static String nameOf(Subcommand command) {
    return command.getClass().getAnnotation(Command.class).name();
  }

  private int run(CommandLine.ParseResult parsed) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.PASSED;
    }
    CommandLine line = parsed.commandSpec().commandLine();
    if (!parsed.hasSubcommand()) {
      throw new CommandLine.ParameterException(line, "Missing required subcommand");
    }
    try {
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(services);
    } catch (BadInput | IOException e) {
      line.getErr().println(e.getMessage());
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException e) {
      // A fault of ours must not read as a failed check, nor as a pass.
      line.getErr().println("Duobar stopped on an internal error; nothing was checked.");
      e.printStackTrace(line.getErr());
      return ExitStatus.NOT_CHECKED;
    }
  }
}

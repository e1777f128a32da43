package io.proxima.cli;

import io.proxima.cli.failure.ExitCode;
import io.proxima.guards.surface.Surface;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The program's commands, options, arguments and exit codes. */
public final class CommandSurface {
  private static final Set<String> ON_EVERY_COMMAND =
      Set.of("-h", "--help", "-V", "--version", "--verbose");

  private CommandSurface() {}

  public static Surface current() {
    CommandLine root = new CommandLine(Proxima.class);
    Subcommands.addTo(root, List.of());
    Surface surface = of(root);
    for (ExitCode code : ExitCode.values()) {
      surface.offer("exit codes", code.status() + " " + code);
    }
    return surface;
  }

  public static Surface of(CommandLine root) {
    Surface surface = new Surface();
    describe(root.getCommandSpec(), "proxima", surface);
    return surface;
  }

  private static void describe(CommandSpec command, String name, Surface surface) {
    surface.add(name);
    for (OptionSpec option : command.options()) {
      Stream.of(option.names())
          .filter(flag -> command.parent() == null || !ON_EVERY_COMMAND.contains(flag))
          .forEach(flag -> describe(option, flag, name, surface));
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      describe(argument, "argument " + argument.index().min(), name, surface);
    }
    command
        .subcommands()
        .forEach((word, below) -> describe(below.getCommandSpec(), name + " " + word, surface));
  }

  private static void describe(ArgSpec value, String label, String command, Surface surface) {
    surface.offer(command, value.arity().max() == 0 ? label : label + " VALUE");
    if (value.isMultiValue()) {
      surface.offer(command, label + " may be repeated");
    }
    if (value.type().isEnum()) {
      value.completionCandidates().forEach(choice -> surface.offer(command, label + " " + choice));
    }
    if (value.required()) {
      surface.demand(command, label);
    }
  }
}

package org.graetz.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.cli.compare.DataOptions;
import org.graetz.io.data.CriterionText;
import org.graetz.io.sweep.Variation;
import org.graetz.job.Fitting;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Report;
import org.graetz.report.fit.FitReport;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.uncertainty.NumericKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Fit keys of a case to your readings, or a formula's constants to the solver.",
    footer = {
      "%nExamples:",
      "  graetz fit examples/experiment/rig.toml --data examples/experiment/readings.csv --free physical.wall_h --out out/",
      "  graetz fit --set flow.pe=1000 --set parameters.a=1 --set parameters.b=0.3 --formula 'a*gz^b' --to 5 --free a b"
    })
final class FitCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Option(
      names = "--free",
      paramLabel = "KEY",
      arity = "1..*",
      split = ",",
      description =
          "The keys to find, starting from their values in the case. A parameter needs no prefix.")
  List<String> free = new ArrayList<>();

  @Option(
      names = "--formula",
      paramLabel = "TEXT",
      description = "In place of --data: a formula whose parameters are fitted to the solver.")
  @Nullable String formula;

  @Option(
      names = "--vary",
      paramLabel = "key=values",
      description = "With --formula: fit over these cases, given as for sweep.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = "--quantity",
      paramLabel = "FIELD",
      description = "What the formula or the table gives, as for compare; nu by default.")
  @Nullable String quantity;

  @Option(
      names = "--developed",
      description = "The formula or the table is of the fully developed state.")
  boolean developed;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "Fit nothing before this x, in half-widths or with a unit.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "X", description = "Fit nothing behind this x.")
  @Nullable String to;

  @Mixin DataOptions data;

  @Option(names = "--tol", paramLabel = "REL", description = "The finite elements' own tolerance.")
  @Nullable Double tolerance;

  @Mixin SolverOptions solver;

  private int steps;

  @Override
  Report report() {
    List<Path> files = data.files();
    if (files.size() + (formula == null ? 0 : 1) != 1
        || (formula == null && !variations.isEmpty())) {
      throw new BadInputException(
          "fit takes either one --data FILE, or a --formula with any --vary. Readings of several runs go into one table.");
    }
    FemSettings settings = solver.settings(err());
    Fitting fitting =
        new Fitting(
            problem.input(),
            free,
            new CriterionText(
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(from),
                Optional.ofNullable(to)),
            Optional.ofNullable(quantity),
            developed,
            tolerance == null ? settings : settings.withTolerance(tolerance),
            this::show);
    return formula == null
        ? fitting.toReadings(files.get(0), data.picks(Optional.empty()))
        : fitting.toSolver(
            formula, variations.stream().map(text -> Variation.parse("--vary", text)).toList());
  }

  private void show(List<NumericKey> values, double sum) {
    err()
        .println(
            "step %s: sum of squares %s at %s"
                .formatted(steps++, Numbers.rounded(sum, 5), FitReport.at(values)));
  }
}

package org.graetz.cli;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.graetz.cli.compare.CandidateOptions;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.OwnWords;
import org.graetz.io.sweep.StudyFile;
import org.graetz.io.sweep.Variation;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.report.CaseEcho;
import org.graetz.report.Report;
import org.graetz.report.compare.MapWarnings;
import org.graetz.report.compare.ValidityFigures;
import org.graetz.report.compare.ValidityReport;
import org.graetz.report.compare.VerdictText;
import org.graetz.result.notice.Notices;
import org.graetz.study.CaseRunner;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.validity.CaseError;
import org.graetz.study.validity.ValidityMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Map the error of a formula over two keys, and find where it holds.",
    footer = {
      "%nExample:",
      "  graetz validity --x flow.pe=1:300:6:log --y channel.heated=50:200:3:log \\",
      "      --against closed-form --error 0.01 --out out/"
    })
final class ValidityCommand extends ReportCommand {
  private static final int MOST_POINTS = 10_000;

  @Mixin CaseOptions problem;

  @Option(
      names = "--x",
      paramLabel = "key=VALUES",
      description = "The key along which the boundary is sought, with its values as in sweep.")
  @Nullable String x;

  @Option(names = "--y", paramLabel = "key=VALUES", description = "The other key.")
  @Nullable String y;

  @Mixin CandidateOptions candidate;

  @Option(
      names = "--quantity",
      paramLabel = "NAME",
      description =
          "mean_nu over the heated zone (default), or any other field of solve. A field of the stations, such as nu or running_mean_nu, counts at its worst.")
  @Nullable String quantity;

  @Option(
      names = "--error",
      paramLabel = "REL",
      description = "The error that bounds the valid region; 0.01 by default.")
  @Nullable Double limit;

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    StudyFile study = problem.study();
    Optional<StudyFile.Validity> file = study.validity();
    Supplier<BadInputException> missing =
        () ->
            new BadInputException(
                "validity needs two keys to vary. Add --x and --y, such as --x flow.pe=1:100:5:log.");
    var wanted =
        new StudyFile.Validity(
            x != null ? Variation.parse("--x", x) : file.orElseThrow(missing).x(),
            y != null ? Variation.parse("--y", y) : file.orElseThrow(missing).y(),
            candidate
                .chosen()
                .or(() -> file.map(StudyFile.Validity::candidate))
                .orElse(new Candidate.ByMethod(Method.CLOSED_FORM)),
            Optional.ofNullable(quantity)
                .map(name -> StudyFile.Validity.quantity("--quantity", name))
                .or(() -> file.flatMap(StudyFile.Validity::target)),
            limit != null ? limit : file.map(StudyFile.Validity::limit).orElse(0.01));
    return run(problem.overriding(study.base()), wanted, solver.runner(err()));
  }

  static ValidityReport run(CaseInput base, StudyFile.Validity wanted, CaseRunner runner) {
    if (!(wanted.limit() >= 1e-7 && wanted.limit() < 10)) {
      throw BadInputException.of(
          "--error", wanted.limit(), "give a relative error from 1e-7 to below 10, such as 0.01.");
    }
    if (wanted.x().key().equals(wanted.y().key())) {
      throw new BadInputException(
          "--x and --y both vary " + wanted.x().key().key() + ". Give two different keys.");
    }
    if ((long) wanted.x().values().size() * wanted.y().values().size() > MOST_POINTS) {
      throw new SolveException(
          "The map has more than "
              + MOST_POINTS
              + " points. Take fewer values; the boundary is found between them.");
    }
    MapWarnings warnings = new MapWarnings();
    Set<String> titles = new ConcurrentSkipListSet<>();
    Set<String> ranges = new ConcurrentSkipListSet<>();
    ValidityMap.ErrorFunction error =
        (atX, atY) -> {
          LoadedCase loaded =
              CaseLoader.load(
                  base.with(wanted.x().key(), wanted.x().valueAt(atX))
                      .with(wanted.y().key(), wanted.y().valueAt(atY)));
          Case posed =
              new OwnWords(loaded.input()).during(() -> DrivenFlow.of(loaded.definition()));
          titles.add(CaseEcho.titleWithLength(posed));
          loaded.warnings().forEach(warnings::remark);
          Notices.of(posed).forEach(warnings::notice);
          if (posed.mesh().isFixed()) {
            warnings.remark(
                "The mesh is fixed, so the map includes its discretisation error. Remove mesh.cells for the automatic mesh.");
          }
          boolean needsFiner = wanted.limit() < 2e-3 && !posed.mesh().isFixed();
          CaseError found =
              runner.run(
                  settings ->
                      CaseError.of(
                          posed,
                          wanted.candidate(),
                          wanted.compared(),
                          wanted.limit(),
                          needsFiner ? settings.withTolerance(wanted.limit() / 30) : settings));
          found.remarks().forEach(warnings::remark);
          found.notices().forEach(warnings::notice);
          found.along().ifPresent(along -> ranges.add(VerdictText.range(along, false)));
          return found.share();
        };
    return new ValidityReport(
        ValidityMap.of(
            wanted.x().axis("--x"),
            wanted.y().axis("--y"),
            wanted.limit(),
            error,
            warnings::list,
            runner),
        wanted.candidate().name(),
        wanted.compared(),
        ValidityFigures.caseName(titles),
        ValidityReport.coverage(ranges));
  }
}

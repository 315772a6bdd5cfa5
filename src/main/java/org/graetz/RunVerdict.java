package org.graetz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.Checked;
import org.graetz.report.JUnitXml;
import org.graetz.report.compare.CompareReport;
import org.graetz.report.compare.MeshStudyReport;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.MeshStudy;
import org.graetz.study.diagnose.HeatBalance;

/** The verdict on another solver's run, on one mesh or on several. */
public final class RunVerdict {
  /**
   * A usual mistake that closes the gap.
   *
   * @param cause as in the JSON, such as "planar" or "shifted"
   * @param remainingGap the largest gap that it leaves
   * @param shift of the start of heating, in metres or for a case without a size in half-widths
   * @param advice the mistake and its mend, in whole sentences
   */
  public record Mistake(String cause, double remainingGap, OptionalDouble shift, String advice) {}

  private final Checked report;
  private final CompareReport finest;
  private final List<Comparison> meshes;
  private final List<Double> orders;

  RunVerdict(CompareReport report) {
    this(report, report, List.of(report.study().comparison()), List.of());
  }

  RunVerdict(MeshStudyReport report) {
    this(
        report,
        report.finest(),
        report.study().meshes().stream().map(MeshStudy.Mesh::comparison).toList(),
        report.study().trends().get(0).orders());
  }

  private RunVerdict(
      Checked report, CompareReport finest, List<Comparison> meshes, List<Double> orders) {
    this.report = report;
    this.finest = finest;
    this.meshes = meshes;
    this.orders = orders;
  }

  /** Whether it meets the acceptance. A limit on the gap applies to the finest mesh. */
  public boolean passed() {
    return report.succeeded();
  }

  /** The gaps of the one mesh, or of the finest. */
  public Agreement agreement() {
    return new Agreement(finest.verdict(), warnings());
  }

  /** The RMS gap of each mesh, from the coarsest on. */
  public List<Double> rmsGaps() {
    return meshes.stream().map(Comparison::rmsGap).toList();
  }

  /** The largest gap of each. */
  public List<Double> largestGaps() {
    return meshes.stream().map(Comparison::largestGap).toList();
  }

  /** The observed order of the RMS error from each mesh to the next finer; empty for one mesh. */
  public List<Double> orders() {
    return orders;
  }

  /** From the best on; empty if the gap is small, or if no usual mistake explains it. */
  public List<Mistake> diagnosis() {
    double unit = finest.loaded().scales().map(PhysicalScales::halfWidth).orElse(1.0);
    return finest.diagnosis().findings().stream()
        .map(
            each ->
                new Mistake(
                    each.cause().word(),
                    each.remainingGap(),
                    each.shift() == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(unit * each.shift()),
                    each.words()))
        .toList();
  }

  /** Whether a run with an unexplained gap conserves heat; empty if that is not known. */
  public Optional<Boolean> conservesHeat() {
    return finest.diagnosis().balance().map(HeatBalance::holds);
  }

  /** How the files were read, and what may spoil the verdict. */
  public List<String> warnings() {
    return Stream.concat(finest.loaded().notes().stream(), report.warnings().stream())
        .distinct()
        .toList();
  }

  /** Everything that {@code compare --json} prints. */
  public synchronized String toJson() {
    return Reports.json(report);
  }

  /** What {@code compare --junit} writes. */
  public synchronized String toJUnitXml() {
    return JUnitXml.of("compare", report.checks(), report.warnings());
  }

  /** What {@code compare} prints, and the warnings. */
  @Override
  public synchronized String toString() {
    return Reports.text(report);
  }
}

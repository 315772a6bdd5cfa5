package org.graetz.report.solve;

import java.util.List;
import java.util.stream.Collectors;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gmsh.GmshFile;
import org.graetz.io.gmsh.GmshWriter;
import org.graetz.io.json.Json;
import org.graetz.mesh.Mesh;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.report.CaseEcho;
import org.graetz.report.Report;
import org.graetz.report.chart.Figure;
import org.graetz.report.render.Document;

/** The results of mesh. */
public final class MeshReport {
  private MeshReport() {}

  private static String text(int nodes, int cells, String area, List<String> groups) {
    return "nodes = %s\ncells = %s\narea = %s\ngroups = %s\n"
        .formatted(nodes, cells, area, groups.isEmpty() ? "none" : String.join(", ", groups));
  }

  /** A Gmsh file, described. */
  public record OfFile(GmshFile file) implements Report {
    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public void addTo(Json json) {
      Json kinds = new Json();
      file.kinds().forEach((kind, count) -> kinds.put(kind, count.doubleValue()));
      json.put("file_format", file.format())
          .put("nodes", file.nodeCount())
          .put("cells", file.cellCount())
          .put("kinds", kinds)
          .put("area", file.area())
          .putTexts("groups", file.groups());
    }

    @Override
    public Document document() {
      String kinds =
          file.kinds().entrySet().stream()
              .map(kind -> kind.getValue() + " " + kind.getKey())
              .collect(Collectors.joining(", "));
      String area = Numbers.rounded(file.area(), 10);
      return new Document()
          .print(file.format() + ": " + kinds)
          .print(text(file.nodeCount(), file.cellCount(), area, file.groups()))
          .inFiles(files -> files.figure(figure()));
    }

    private Figure figure() {
      String title = file.format() + ", " + file.cellCount() + " cells";
      return new Figure.Cells(
          "mesh", title, Figure.Axis.linear("x"), Figure.Axis.linear("y"), file.mesh());
    }
  }

  /** The mesh of a case. */
  public record OfCase(LoadedCase loaded, Mesh mesh, Span span) implements Report {
    @Override
    public List<String> warnings() {
      return loaded.warnings();
    }

    @Override
    public void addTo(Json json) {
      CaseEcho.addTo(json, loaded);
      json.put("nodes", mesh.nodeCount())
          .put("cells", mesh.cellCount())
          .put("area", mesh.straightArea())
          .putTexts("groups", GmshWriter.groups(loaded.definition()));
      loaded
          .scales()
          .map(scales -> mesh.straightArea() * Math.pow(scales.halfWidth(), 2))
          .ifPresent(area -> json.put("area_square_metres", area));
    }

    @Override
    public Document document() {
      List<String> groups = GmshWriter.groups(loaded.definition());
      Document document =
          new Document()
              .print(CaseEcho.text(loaded))
              .print(text(mesh.nodeCount(), mesh.cellCount(), area(), groups));
      if (loaded.scales().isPresent()) {
        String unit = LengthUnit.across(loaded.definition()).text(1);
        document.print("The unit of mesh.msh is the half-width, " + unit + ".");
      }
      return document.inFiles(this::addFiles);
    }

    private String area() {
      LengthUnit unit = LengthUnit.along(loaded.definition());
      return Numbers.rounded(mesh.straightArea() * Math.pow(unit.perHalfWidth(), 2), 10)
          + (unit.isMetric() ? " " + unit.symbol() + "²" : "");
    }

    private void addFiles(Document files) {
      files.attach("mesh.msh", stream -> GmshWriter.write(mesh, loaded.definition(), stream));
      files.figure(SolutionFigures.mesh("mesh", "The mesh", mesh, span, loaded.definition()));
    }
  }
}

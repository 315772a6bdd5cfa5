package org.graetz.solver.channel;

import static org.graetz.solver.system.Fields.THETA;

import java.util.Optional;
import org.graetz.fem.Form;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Workers;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.solver.flow.FlowModel;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.ChannelGrid;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.solver.system.Superposition;
import org.graetz.solver.thermal.EnergyEquation;

/** Solves one case on meshes of the caller's choice. */
public final class MeshSolver {
  /**
   * From this Pe on, SUPG lowers the error of quadratic elements on the automatic mesh, as measured
   * against the series.
   */
  private static final double STABILISED_PE = 150;

  /** The same where a wall has a given temperature. */
  private static final double STABILISED_PE_ANCHORED = 50;

  /** The heated length at which those were measured. */
  private static final double STABILISED_LENGTH = 100;

  /** It has a quarter of the cells of the first level. */
  private static final Resolution ROUGH = Resolution.of(3, 0.6, 0.5, 10);

  private final Case problem;
  private final FemSettings settings;
  private final Domain domain;

  /** The last state, if it has a velocity from which Newton's method can start on the next mesh. */
  private Optional<State> previous = Optional.empty();

  /** For a case that is solved on meshes; see {@link Posedness#needsModes}. */
  public MeshSolver(Case problem, FemSettings settings) {
    this(domainOf(problem), settings);
  }

  private MeshSolver(Domain domain, FemSettings settings) {
    this.domain = domain;
    this.settings = settings;
    problem = domain.problem;
  }

  private static Domain domainOf(Case problem) {
    Posedness.require(problem);
    if (Posedness.needsModes(problem)) {
      throw new BadInputException(
          "With b2 > 0 (flow.slip = \"karniadakis\", or gas.b2) a temperature wall is solved by modes along the channel, since a finite mesh is ill-posed. Remove mesh.cells and mesh.file, and use solve or compare.");
    }
    return new Domain(problem);
  }

  /**
   * The grid of {@code mesh.cells}, or else the automatic mesh that a default solve starts with.
   */
  public Mesh caseMesh() {
    Resolution resolution = Resolution.standard(problem.mesh());
    return problem
        .mesh()
        .cells()
        .map(cells -> grid(cells, resolution.order(), 1, 1))
        .orElseGet(() -> mesh(resolution, 1, 1));
  }

  /** An automatic mesh, with each cell cut into so many along and across. */
  public Mesh mesh(Resolution resolution, int splitAlong, int splitAcross) {
    return settings.timed(
        "mesh",
        () ->
            ChannelGrid.automatic(domain, resolution)
                .mesh(resolution, splitAlong, splitAcross, settings));
  }

  /** The graded grid with exactly these cells, each cut into so many along and across. */
  public Mesh grid(MeshOptions.Cells cells, int order, int splitAlong, int splitAcross) {
    boolean triangles = problem.mesh().element() == MeshOptions.Element.TRIANGLE;
    MemoryBudget.require(
        problem,
        (double) cells.along() * splitAlong,
        (double) cells.across() * splitAcross,
        order,
        triangles,
        settings);
    if (cells.across() < problem.radial().layers().size()) {
      throw new BadInputException(
          "mesh.cells = [%s, %s]: the cells across are shared by the fluid and the solids, so give at least %s."
              .formatted(cells.along(), cells.across(), problem.radial().layers().size()));
    }
    ChannelGrid grid = ChannelGrid.forFixedCount(domain);
    return settings.timed(
        "mesh",
        () ->
            Grids.of(
                grid.along.exactly(cells.along(), splitAlong),
                grid.across.exactly(cells.across(), splitAcross),
                triangles));
  }

  /** The stretch of channel that every mesh must cover. */
  public Span span() {
    return domain.span;
  }

  public MeshSolution solveAt(Resolution resolution) {
    return solveOn(mesh(resolution, 1, 1), resolution.order());
  }

  /**
   * The same as a level of a ladder, whose endless zones are cut the further out the deeper it is
   * graded.
   */
  public MeshSolution solveLevel(Resolution resolution) {
    MeshSolver level = new MeshSolver(domain.cutForDepth(resolution.depth()), settings);
    level.previous = previous;
    MeshSolution solution = level.solveAt(resolution);
    previous = level.previous;
    return solution;
  }

  public MeshSolution solveOn(Mesh mesh, int order) {
    if (previous.isEmpty() && problem.laws().vary()) {
      findStart();
    }
    return solveLogged(mesh, order);
  }

  /** Steep laws take Newton's method dozens of steps, which are cheap on a rough mesh. */
  private void findStart() {
    try {
      solveLogged(mesh(ROUGH, 1, 1), ROUGH.order());
    } catch (SolveException tooRough) {
      settings.log().accept("  That mesh gives no start");
    }
  }

  private MeshSolution solveLogged(Mesh mesh, int order) {
    settings.log().accept("Solving on " + mesh.cellCount() + " cells of order " + order);
    try {
      return solveChecked(mesh, order);
    } catch (LinearSolveException e) {
      throw new SolveException(
          e.getMessage() + " " + domain.whyIllConditioned().orElse(e.advice()), e);
    }
  }

  private boolean stabilises(int order) {
    MeshOptions options = problem.mesh();
    return switch (options.stabilisation()) {
      case NONE -> false;
      case SUPG -> true;
      case AUTO ->
          order == 2
              && !options.isFixed()
              && !problem.laws().vary()
              && problem.flow().pe() * lengthOverUsual()
                  >= (problem.has(Feature.TEMPERATURE_WALL) || problem.has(Feature.CONVECTIVE_WALL)
                      ? STABILISED_PE_ANCHORED
                      : STABILISED_PE);
    };
  }

  /** Wiggles go by the cells' own Péclet number, and a longer zone has longer cells. */
  private double lengthOverUsual() {
    return problem.channel().endlessHeating()
        ? 1
        : Math.max(1, problem.channel().heated() / STABILISED_LENGTH);
  }

  private MeshSolution solveChecked(Mesh mesh, int order) {
    LayeredMesh layers = new LayeredMesh(problem, mesh);
    Workers.Pair<Space, Sections> built =
        settings.timed(
            "space",
            () ->
                settings
                    .workers()
                    .pair(
                        () -> new Space(layers.mesh, order),
                        () -> new Sections(problem.crossSection(), layers, order)));
    Sections sections = built.second();
    FlowModel flow = FlowModel.of(domain);
    State state = flow.newState(built.first());
    EnergyEquation equation = EnergyEquation.of(domain, flow.field(), layers, stabilises(order));
    equation.constrain(state);
    flow.solve(equation, state, previous, settings);
    LinearSystem system = new LinearSystem(state, settings, THETA);
    Form form = equation.addTo(new Form(), state);
    double roundOff =
        settings
            .superposition()
            .filter(shared -> Superposition.suits(problem, state))
            .map(shared -> shared.start(problem, state, br -> posedAt(br, layers, built.first())))
            .map(start -> system.solve(form, THETA, start))
            .orElseGet(() -> system.solve(form, THETA));
    previous = Optional.of(state).filter(solved -> domain.problem.regime().isSolved());
    return settings.timed(
        "wall values",
        () ->
            new MeshSolution(
                domain,
                equation,
                state,
                sections,
                roundOff,
                system.backwardError(),
                settings.workers()));
  }

  /** The energy equation with another Br, on this case's mesh. */
  private Superposition.Posed posedAt(double br, LayeredMesh layers, Space space) {
    Domain other = domain.withBr(br);
    FlowModel flow = FlowModel.of(other);
    State state = flow.newState(space);
    EnergyEquation equation =
        EnergyEquation.of(other, flow.field(), layers, stabilises(space.order()));
    equation.constrain(state);
    return new Superposition.Posed(
        new LinearSystem(state, settings, THETA), equation.addTo(new Form(), state));
  }

  /** For the same channel with its endless zones cut short, if that makes it shorter. */
  public Optional<MeshSolver> shortened() {
    return domain.shortened().map(shorter -> new MeshSolver(shorter, settings));
  }
}

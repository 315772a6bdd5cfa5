package org.graetz.solver;

import static org.graetz.solver.Fields.THETA;

import java.util.Optional;
import org.graetz.fem.Form;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Workers;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.SolveException;
import org.graetz.model.geometry.Span;
import org.graetz.solver.accuracy.Refinement;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.flow.FlowModel;
import org.graetz.solver.meshing.ChannelGrid;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.section.ModalSolution;
import org.graetz.solver.thermal.EnergyEquation;

/** Solves one case by finite elements: to an accuracy, or on a mesh of the caller's choice. */
public final class FiniteElements {
  /**
   * From this Pe on, SUPG lowers the error of quadratic elements on the automatic mesh, as measured
   * against the series.
   */
  private static final double STABILISED_PE = 150;

  /** The same where a wall has a given temperature. */
  private static final double STABILISED_PE_ANCHORED = 50;

  /** The heated length at which those were measured. */
  private static final double STABILISED_LENGTH = 100;

  private final Case problem;
  private final FemSettings settings;
  private final Domain domain;

  /** The last state, if it has a velocity from which Newton's method can start on the next mesh. */
  private Optional<State> previous = Optional.empty();

  /** For a case that is solved on meshes; see {@link #needsModes}. */
  public FiniteElements(Case problem, FemSettings settings) {
    this(domainOf(problem), settings);
  }

  private FiniteElements(Domain domain, FemSettings settings) {
    this.domain = domain;
    this.settings = settings;
    problem = domain.problem;
  }

  private static Domain domainOf(Case problem) {
    Posedness.require(problem);
    if (needsModes(problem)) {
      throw new BadInputException(
          "With b2 > 0 (flow.slip = \"karniadakis\", or gas.b2) a temperature wall is solved by modes along the channel, since a finite mesh is ill-posed. Remove mesh.cells and mesh.file, and use solve or compare.");
    }
    return new Domain(problem);
  }

  /**
   * Whether the wall law is ill-posed on any finite mesh, so that only the modal route solves it.
   */
  public static boolean needsModes(Case problem) {
    return problem.anchorsTemperature() && problem.slipLaw().secondOrderJump() > 0;
  }

  /** On the imported mesh or the case's own grid, or else on automatic meshes. */
  public static FemSolution solve(Case problem, FemSettings settings) {
    Posedness.require(problem);
    Optional<Mesh> imported = problem.mesh().imported();
    boolean fixedMesh = imported.isPresent() || problem.mesh().cells().isPresent();
    if (fixedMesh && settings.tolerance().isPresent()) {
      throw new BadInputException(
          "--tol refines the mesh, but "
              + (imported.isPresent() ? "mesh.file" : "mesh.cells")
              + " fixes it. Remove one of them.");
    }
    if (!settings.estimates() && settings.tolerance().isPresent()) {
      throw new BadInputException(
          "--tol needs the error estimates that --no-estimate skips. Remove one of them.");
    }
    if (needsModes(problem) && !fixedMesh) {
      return ModalSolution.estimated(problem, settings);
    }
    FiniteElements solver = new FiniteElements(problem, settings);
    if (!fixedMesh && settings.estimates()) {
      return solver.refined();
    }
    MeshSolution solution =
        fixedMesh
            ? solver.solveOn(imported.orElseGet(solver::caseMesh), problem.mesh().orderOrDefault())
            : solver.solveAt(RefinementPlan.of(problem).unjudged(problem.mesh()));
    settings.timed("mean Nu and heat balance", solution::evaluated);
    return settings.estimates()
        ? judged(solution, settings)
        : solution.withWarning(
            "The mesh is solved once, so there are no error estimates. Remove --no-estimate to get them.");
  }

  /** The long cells of an endless zone can make the matrix singular where a shorter one is not. */
  private FemSolution refined() {
    try {
      return new Refinement(this, problem, settings).run();
    } catch (SolveException failure) {
      if (!(failure.getCause() instanceof LinearSolveException)) {
        throw failure;
      }
      Domain shorter = domain.shortened().orElseThrow(() -> failure);
      return new Refinement(new FiniteElements(shorter, settings), problem, settings).run();
    }
  }

  /** The same channel on automatic meshes shows the errors of a mesh that the user has fixed. */
  private static FemSolution judged(MeshSolution solution, FemSettings settings) {
    Case automatic = solution.problem().with(MeshOptions.DEFAULT);
    try {
      return new Refinement(new FiniteElements(automatic, settings), automatic, settings)
          .judge(solution);
    } catch (SolveException failure) {
      return solution.withWarning(
          "There are no error estimates, because the automatic meshes that would judge this one failed. "
              + failure.getMessage());
    }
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
          "mesh.cells = ["
              + cells.along()
              + ", "
              + cells.across()
              + "]: the cells across are shared by the fluid and the solids, so give at least "
              + problem.radial().layers().size()
              + ".");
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

  public MeshSolution solveOn(Mesh mesh, int order) {
    settings.log().accept("Solving on " + mesh.cellCount() + " cells of order " + order);
    try {
      return solveChecked(mesh, order);
    } catch (LinearSolveException e) {
      throw new SolveException(e.getMessage() + " " + e.advice(), e);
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
              && problem.flow().pe() * lengthOverUsual()
                  >= (problem.anchorsTemperature() ? STABILISED_PE_ANCHORED : STABILISED_PE);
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
}

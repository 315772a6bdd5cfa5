package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.HIDDEN_POLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.Posedness;
import org.graetz.result.Developed;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;

/**
 * All the warnings about the physics of a case. None depends on the stations, so every command that
 * solves the case finds the same ones. What a method has to say of itself is in {@link
 * Solution#warnings}.
 */
public final class Notices {
  private Notices() {}

  /** Those that are known before the case is solved. The other two lists start with them. */
  public static List<Notice> of(Case problem) {
    List<Notice> notices = new ArrayList<>(Posedness.notices(problem));
    problem.output().scales().ifPresent(scales -> notices.addAll(scales.notices(problem)));
    return notices;
  }

  public static List<Notice> of(Solution solution) {
    List<Notice> notices = of(solution.problem());
    if (solution.hasTemperatures()) {
      notices.addAll(Temperatures.of(solution));
      Friction.of(solution).ifPresent(notices::add);
      hiddenPole(solution).ifPresent(notices::add);
    }
    return notices;
  }

  public static List<Notice> of(Developed state, Case problem) {
    List<Notice> notices = of(problem);
    problem
        .output()
        .scales()
        .ifPresent(scales -> notices.addAll(new DevelopedNotices(state, problem, scales).all()));
    return notices;
  }

  public static List<String> texts(Solution solution) {
    return texts(of(solution));
  }

  public static List<String> texts(Developed state, Case problem) {
    return texts(of(state, problem));
  }

  public static List<String> texts(List<Notice> notices) {
    return notices.stream().map(Notice::text).toList();
  }

  private static Optional<Notice> hiddenPole(Solution solution) {
    Case problem = solution.problem();
    return Singularities.besideHiddenPoles(problem).stream()
        .findFirst()
        .filter(x -> Singularities.whyNoMeanNu(problem, x).isEmpty())
        .map(
            x ->
                Notice.of(
                    HIDDEN_POLE,
                    "Where the wall's profile is zero, as at x = %s, Nu may have a pole too near to resolve. The means of Nu pass over such a pole, and a finer solve that finds it gives none.",
                    LengthUnit.along(problem).text(x, 6)));
  }
}

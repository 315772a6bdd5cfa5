package org.graetz.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graetz.fem.element.Quadrature;
import org.graetz.model.basic.GaussRule;
import org.junit.jupiter.api.Test;

/** Threads that ask for Gauss rules at once, as those of a sweep do at its start. */
class SharedRulesTest {
  private static final int THREADS = 4;
  private static final int ROUNDS = 300;
  private static final int MOST_POINTS = 24;

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Only a rule's first use can race, so each round loads the two classes anew. */
  @Test
  void everyThreadGetsItsRule() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (var library = new URLClassLoader(new URL[] {home(GaussIntegratorFactory.class)}, null)) {
      for (int round = 0; round < ROUNDS; round++) {
        try (var fresh = new URLClassLoader(new URL[] {home(GaussRule.class)}, library)) {
          for (Future<Double> total : pool.invokeAll(askers(fresh))) {
            assertThat(total.get()).isBetween(MOST_POINTS - 1e-12, MOST_POINTS + 1e-12);
          }
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Each sums the weights of every rule on the unit line. */
  private static List<Callable<Double>> askers(ClassLoader loader) throws Exception {
    Class<?> wallRule = loader.loadClass(GaussRule.class.getName());
    Class<?> cellRule = loader.loadClass(Quadrature.class.getName());
    Method line = cellRule.getMethod("line", int.class);
    CyclicBarrier together = new CyclicBarrier(THREADS);
    List<Callable<Double>> askers = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int first = thread * MOST_POINTS / THREADS;
      askers.add(
          () -> {
            together.await();
            double total = 0;
            for (int turn = 0; turn < MOST_POINTS; turn++) {
              int points = 1 + (first + turn) % MOST_POINTS;
              wallRule.getConstructor(int.class).newInstance(points);
              for (double weight :
                  (double[]) cellRule.getField("weight").get(line.invoke(null, points))) {
                total += weight;
              }
            }
            return total;
          });
    }
    return askers;
  }
}

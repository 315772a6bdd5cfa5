package org.graetz.io.vtk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the faces of a polyhedron the same way, which its volume needs and VTK does not ask. */
final class Polyhedra {
  private record Face(int from, int to) {}

  private record Edge(int tail, int head) {
    Edge reversed() {
      return new Edge(/* tail= */ head, /* head= */ tail);
    }
  }

  private Polyhedra() {}

  /** False if the faces do not close. */
  static boolean orient(int[] nodes, int from, int to) {
    if (!isClosed(nodes, from, to)) {
      turnLikeTheFirst(nodes, from, to);
      return isClosed(nodes, from, to);
    }
    return to > from;
  }

  /** Then each edge is walked as often forth as back, so that the hashes of all cancel. */
  private static boolean isClosed(int[] nodes, int from, int to) {
    long sum = 0;
    for (int i = from, first = from; i < to; i++) {
      if (nodes[i] == Shape.END_OF_FACE) {
        first = i + 1;
      } else {
        int next = nodes[i + 1] == Shape.END_OF_FACE ? nodes[first] : nodes[i + 1];
        sum += hash(nodes[i], next) - hash(next, nodes[i]);
      }
    }
    return sum == 0;
  }

  private static long hash(long tail, long head) {
    long mixed = ((tail << 32) + head) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  private static void turnLikeTheFirst(int[] nodes, int from, int to) {
    Map<Edge, List<Face>> walkers = new HashMap<>();
    Deque<Face> settled = new ArrayDeque<>();
    for (int i = from, first = from; i < to; i++) {
      if (nodes[i] == Shape.END_OF_FACE) {
        Face face = new Face(first, i);
        for (Edge edge : edges(nodes, face)) {
          walkers.computeIfAbsent(edge, unused -> new ArrayList<>()).add(face);
        }
        if (first == from) {
          settled.add(face);
        }
        first = i + 1;
      }
    }
    Set<Face> seen = new HashSet<>(settled);
    while (!settled.isEmpty()) {
      for (Edge edge : edges(nodes, settled.remove())) {
        for (Edge way : List.of(edge.reversed(), edge)) {
          for (Face neighbour : walkers.getOrDefault(way, List.of())) {
            if (seen.add(neighbour)) {
              settled.add(neighbour);
              if (way.equals(edge)) {
                reverse(nodes, neighbour);
              }
            }
          }
          walkers.remove(way);
        }
      }
    }
  }

  private static List<Edge> edges(int[] nodes, Face face) {
    List<Edge> edges = new ArrayList<>();
    for (int i = face.from; i < face.to; i++) {
      edges.add(new Edge(nodes[i], nodes[i + 1 < face.to ? i + 1 : face.from]));
    }
    edges.removeIf(edge -> edge.tail == edge.head);
    return edges;
  }

  private static void reverse(int[] nodes, Face face) {
    for (int i = face.from, j = face.to - 1; i < j; i++, j--) {
      int node = nodes[i];
      nodes[i] = nodes[j];
      nodes[j] = node;
    }
  }
}

package dev.lissom.compiler.internal.analyze.style;

/** A directed graph whose vertices are numbered from 0. */
final class Graph {
  static final int NO_EDGE = -1;

  private final IntList firstEdges = new IntList();
  private final IntList nextEdges = new IntList();
  private final IntList targets = new IntList();

  int size() {
    return firstEdges.size();
  }

  int addVertex() {
    return firstEdges.add(NO_EDGE);
  }

  void addEdge(int from, int to) {
    nextEdges.add(firstEdges.get(from));
    firstEdges.set(from, targets.add(to));
  }

  int firstEdge(int vertex) {
    return firstEdges.get(vertex);
  }

  int nextEdge(int edge) {
    return nextEdges.get(edge);
  }

  int target(int edge) {
    return targets.get(edge);
  }

  Graph reversed() {
    Graph reversed = new Graph();
    for (int vertex = 0; vertex < size(); vertex++) {
      reversed.addVertex();
    }
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int edge = firstEdge(vertex); edge != NO_EDGE; edge = nextEdge(edge)) {
        reversed.addEdge(target(edge), vertex);
      }
    }
    return reversed;
  }
}

package org.graetz.study;

/** The ways to solve a case. */
public enum Method {
  FEM,
  SERIES,
  CLOSED_FORM
}

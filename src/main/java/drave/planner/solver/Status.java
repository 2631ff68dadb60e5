package drave.planner.solver;

/** Where a row or column stands in a basis. */
enum Status {
  BASIC,
  AT_LOWER,
  AT_UPPER
}

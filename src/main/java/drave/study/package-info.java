/**
 * What-ifs, manual plans and the study of scenarios. Each is the same planner on changed tables,
 * and each result is valued by the same checker.
 */
@NullMarked
package drave.study;

import org.jspecify.annotations.NullMarked;

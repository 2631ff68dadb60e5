package drave.web.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The roles that may use a route; any one is enough, and a planner has them all. A route without
 * this is refused to everyone. A caller let in only as a feeder must also report for the route's
 * {@code {site}}, if it has one.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Needs {
  Role[] value();
}

/**
 * Who may do what over HTTP. {@link drave.web.access.Gate} identifies every request, {@link
 * drave.web.access.RouteGuard} holds each route to the roles that it names, and {@link
 * drave.web.access.Remit} holds a feeder to its own places. What is not allowed is refused.
 */
@NullMarked
package drave.web.access;

import org.jspecify.annotations.NullMarked;

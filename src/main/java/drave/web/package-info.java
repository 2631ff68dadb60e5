/** The HTTP API over a running node: routes, problem documents, the change stream and health. */
@NullMarked
package drave.web;

import org.jspecify.annotations.NullMarked;

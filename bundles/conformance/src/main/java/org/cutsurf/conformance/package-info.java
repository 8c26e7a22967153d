/**
 * What each service interface promises, as JUnit 5 suites. Extend the suite for your interface in your own tests and
 * return your implementation from it. Every expected value here is a closed form.
 */
@NullMarked
package org.cutsurf.conformance;

import org.jspecify.annotations.NullMarked;

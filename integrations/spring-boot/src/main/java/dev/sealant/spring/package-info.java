/** Sealant for Spring Boot. The dependency is all that it takes: there is nothing here to call. */
@NullMarked
package dev.sealant.spring;

import org.jspecify.annotations.NullMarked;

/** Reads annotations, Jackson's by name, into typed facts. */
package dev.sealant.internal.annotation;

/** Runs in the application's class loader, and knows nothing of Maven. */
package dev.sealant.maven.internal.application;

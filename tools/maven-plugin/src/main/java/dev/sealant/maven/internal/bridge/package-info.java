/** The only classes that the goals and the application's class loader share. */
package dev.sealant.maven.internal.bridge;

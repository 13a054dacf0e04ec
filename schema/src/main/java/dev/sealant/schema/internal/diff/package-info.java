/**
 * The search for a document that one schema accepts and another refuses.
 *
 * <p>{@code SchemaReader} turns a schema into a {@code Term}. {@code Solver} finds a value that
 * meets some terms or proves that there is none, and it alone says what is compatible. {@code
 * BreakFinder} then walks both terms to give each difference a place and a reason, and {@code Diff}
 * puts each sample to both versions before it counts as a break.
 */
package dev.sealant.schema.internal.diff;

/**
 * What a shape is made of: plain immutable data. Readers, writers and exporters are walks over it.
 *
 * <p>A shape has two {@link dev.sealant.internal.model.Form}s, one for each direction. Layouts are
 * already applied: a variant's form is its whole wire form, tag included, so no walk needs to know
 * where a layout puts things.
 */
package dev.sealant.internal.model;

/** The rules of each layout: how a variant's tag and body make its wire form. */
package dev.sealant.internal.layout;

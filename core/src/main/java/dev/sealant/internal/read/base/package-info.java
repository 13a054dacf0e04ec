/**
 * What all readers share: the contract, the state of one read, and the readers that wrap any other.
 */
package dev.sealant.internal.read.base;

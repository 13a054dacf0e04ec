/** Joins deriving, reading and writing: what adapters, validators and guards call. */
package dev.sealant.internal.engine;

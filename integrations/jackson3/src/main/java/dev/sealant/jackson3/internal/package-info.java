/** What the adapter shares with the Spring module. */
package dev.sealant.jackson3.internal;

/** Takes JSON straight from UTF-8 bytes. It accepts or gives up, and never words a fault. */
package dev.sealant.internal.scan;

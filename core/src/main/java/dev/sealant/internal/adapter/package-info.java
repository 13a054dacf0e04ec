/** What an adapter tells core about its mapper, and does for it. Core decides; adapters report. */
package dev.sealant.internal.adapter;

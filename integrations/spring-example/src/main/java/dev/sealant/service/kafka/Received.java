package dev.sealant.service.kafka;

import dev.sealant.Checked;

/** A record's value as it was read, and the bytes that it was read from. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
public record Received<T>(Checked<T> checked, byte[] json) {}

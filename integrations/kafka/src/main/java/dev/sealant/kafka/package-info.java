/** Kafka's serializer, deserializer and serde, over a mapper with Sealant's module. */
@NullMarked
package dev.sealant.kafka;

import org.jspecify.annotations.NullMarked;

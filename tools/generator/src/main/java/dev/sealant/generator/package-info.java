/** Generates records, enums and sealed interfaces from JSON Schema and OpenAPI. */
package dev.sealant.generator;

/** Issues and their wording. */
package dev.sealant.internal.report;

/** How Java values are put together and taken apart. Exporters never see this. */
package dev.sealant.internal.access;

/** Receives what a format finds, and assembles a network ({@code FileArcs}) or demands ({@code FileDemands}). */
@NullMarked
package org.splitflow.internal.assembly;

import org.jspecify.annotations.NullMarked;

package org.splitflow.internal.chain;

/**
 * A strong component copied into a chain, and numbered breadth first so that neighbours lie close in memory.
 *
 * @param depth the number of breadth-first layers
 */
public record Excerpt(Chain chain, Border border, int depth) {}

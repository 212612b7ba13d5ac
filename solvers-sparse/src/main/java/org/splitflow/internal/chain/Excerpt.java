package org.splitflow.internal.chain;

/**
 * A strong component copied into a chain, with the {@link Border} that connects it to the rest of the system. The
 * vertices are numbered breadth first, so that neighbours lie close in memory.
 */
public record Excerpt(Chain chain, Border border) {}

package org.splitflow.internal.multilevel;

import java.util.Arrays;

/**
 * Merges each vertex with a neighbour that it exchanges much flow with. It first makes pairs, and then attaches each
 * other vertex to its strongest neighbour's group. Sweeps must remove the errors within a group, so no group gets two
 * <em>traps</em>: sets in which flow circles before it leaves.
 */
final class Pairing {
    /** A free neighbour is taken if its link has at least this part of the strength of the vertex's strongest. */
    private static final double STRONG = 0.7;
    /** A vertex is a trap if its mass is over this many times the flow that leaves it. */
    private static final double TRAP = 1.5;

    /**
     * The link must also have this part of the strength of the neighbour's strongest, which may have a better partner.
     */
    private static final double WELCOME = 0.25;

    private static final int FREE = -1;
    private static final int WAITING = -2;

    private final Links links;
    private final double[] mass;
    private final double[] leaving;
    private final double[] strongest;
    private final int[] strongestNeighbour;

    /** Each vertex's group. The pairs are numbered in the order of their vertices, which keeps neighbours close. */
    final int[] group;

    final double[] groupMass;
    int groups;

    /** A vertex's mass is the total throughput of the layer's vertices that it stands for. */
    Pairing(Links links, double[] mass) {
        this.links = links;
        this.mass = mass;
        int size = links.size();
        leaving = links.leaving();
        strongest = new double[size];
        strongestNeighbour = new int[size];
        Arrays.setAll(strongestNeighbour, vertex -> vertex);
        group = new int[size];
        groupMass = new double[size];
        for (int link = 0; link < links.count(); link++) {
            meet(links.lower()[link], links.higher()[link], links.strength(link));
            meet(links.higher()[link], links.lower()[link], links.strength(link));
        }
        Arrays.fill(group, FREE);
        for (int vertex = 0, link = 0; vertex < size; vertex++) {
            int first = link;
            while (link < links.count() && links.lower()[link] == vertex) {
                link++;
            }
            if (group[vertex] == FREE) {
                pair(vertex, first, link);
            }
        }
        int[] path = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            attach(vertex, path);
        }
    }

    private void meet(int vertex, int neighbour, double strength) {
        if (strength > strongest[vertex]) {
            strongest[vertex] = strength;
            strongestNeighbour[vertex] = neighbour;
        }
    }

    /** Pairs the vertex with its strongest free neighbour among the later ones, if the link is strong for both. */
    private void pair(int vertex, int firstLink, int endLink) {
        int partner = FREE;
        double least = STRONG * strongest[vertex];
        for (int link = firstLink; link < endLink; link++) {
            int neighbour = links.higher()[link];
            double strength = links.strength(link);
            if (strength > least && group[neighbour] == FREE && strength >= WELCOME * strongest[neighbour]) {
                least = strength;
                partner = neighbour;
            }
        }
        if (partner != FREE
                && TRAP * Math.min(leaving[vertex], leaving[partner]) >= Math.min(mass[vertex], mass[partner])) {
            add(vertex, groups);
            add(partner, groups++);
        }
    }

    /** Puts a free vertex into the group of its strongest neighbour, after doing the same for that neighbour. */
    private void attach(int first, int[] path) {
        int length = 0;
        for (int vertex = first; group[vertex] == FREE; vertex = strongestNeighbour[vertex]) {
            group[vertex] = WAITING;
            path[length++] = vertex;
        }
        while (length > 0) {
            int vertex = path[--length];
            int to = group[strongestNeighbour[vertex]];
            boolean mayJoin = to != WAITING && TRAP * leaving[vertex] >= Math.min(mass[vertex], groupMass[to]);
            add(vertex, mayJoin ? to : groups++);
        }
    }

    private void add(int vertex, int to) {
        group[vertex] = to;
        groupMass[to] += mass[vertex];
    }
}

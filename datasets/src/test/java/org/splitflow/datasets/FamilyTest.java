package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Algorithm;
import org.splitflow.BadInputException;
import org.splitflow.Coverage;
import org.splitflow.ExactFlow;
import org.splitflow.Network;
import org.splitflow.Work;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.flow.Model;

class FamilyTest {
    @Property(tries = 300, seed = "1")
    void isCoveredAndOfTheSizeAskedFor(
            @ForAll Family family,
            @ForAll @IntRange(min = 2, max = 120) int extra,
            @ForAll @IntRange(min = 1, max = 9) int degree,
            @ForAll long seed) {
        int size = family == Family.FAT_TREE ? 20 + extra : extra;
        Network network = family.generate(size, family.defaultDegree() > 0 ? degree : 0, seed);
        assertThat(network.vertexCount()).isEqualTo(size);
        assertThat(Coverage.of(network).variant()).isEqualTo(1);
        assertThat(IntStream.range(0, network.arcCount())
                        .mapToObj(arc -> List.of(network.tail(arc), network.head(arc))))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSmallestSizesAreCoveredToo() {
        for (Family family : EnumSet.complementOf(EnumSet.of(Family.FAT_TREE))) {
            for (int size = 2; size <= 12; size++) {
                Network network = family.generate(size, 0, size);
                assertThat(network.vertexCount()).isEqualTo(size);
                assertThat(Coverage.of(network).variant())
                        .as("%s of %d", family, size)
                        .isEqualTo(1);
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void aSpreadChangesOnlyTheRatios(
            @ForAll Family family, @ForAll @IntRange(min = 1, max = 15) int spread, @ForAll long seed)
            throws IOException {
        String plain = Texts.write(family.generate(30, 0, seed));
        String spreadOut = Texts.write(family.generate(30, 0, seed, spread));
        assertThat(spreadOut).isNotEqualTo(plain);
        assertThat(spreadOut.replaceAll(",[^,]*\n", "\n")).isEqualTo(plain.replaceAll(",[^,]*\n", "\n"));
    }

    @Test
    void aSpreadFillsItsPowersOfTenEvenly() throws IOException {
        Map<Integer, Long> byPower = Texts.write(Family.RANDOM.generateInOrder(3001, 0, 1, 12))
                .lines()
                .skip(1)
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .collect(Collectors.groupingBy(ratio -> (int) Math.floor(Math.log10(ratio)), Collectors.counting()));
        assertThat(byPower).containsOnlyKeys(IntStream.range(0, 12).boxed().toList());
        assertThat(byPower.values()).allMatch(count -> count > 900 && count < 1100);
        for (int spread : new int[] {-1, 16}) {
            assertThatThrownBy(() -> Family.GRID.generate(9, 0, 1, spread))
                    .isInstanceOf(BadInputException.class)
                    .hasMessage("a spread is from 0 to 15 powers of ten, not " + spread);
        }
    }

    @Test
    void clustersAreJoinedByTheSameWeakSharesAtEverySpread() {
        Network plain = Family.CLUSTERS.generateInOrder(402, 0, 1);
        Network spread = Family.CLUSTERS.generateInOrder(402, 0, 1, 15);
        assertThat(IntStream.range(0, plain.arcCount()))
                .filteredOn(arc -> plain.tail(arc) != 0 && plain.head(arc) != 401)
                .filteredOn(arc -> (plain.tail(arc) - 1) / 20 != (plain.head(arc) - 1) / 20)
                .hasSize(100)
                .allSatisfy(arc -> assertThat(spread.share(arc))
                        .isLessThan(1e-3)
                        .isCloseTo(plain.share(arc), withinPercentage(1e-10)));
    }

    @Test
    void theWorstCasesTakeTheirSolvesAndRounds() {
        for (int size = 4; size <= 16; size++) {
            assertThat(Model.STRICT
                            .exactMaximum(Family.GRADED.generate(size, 0, size), Algorithm.PAPER)
                            .work()
                            .solves())
                    .isEqualTo(size - 1);
            assertThat(ExactFlow.nonStrictMaximum(Family.STAR.generate(size, 0, size))
                            .work()
                            .rounds())
                    .isEqualTo(size - 2);
        }
        Work work = ExactFlow.nonStrictMaximum(Family.GRADED_STAR.generate(22, 0, 1), Algorithm.PAPER)
                .work();
        assertThat(work.rounds()).isEqualTo(11);
        assertThat(work.solves()).isEqualTo(10 * 11 + 10);
        assertThat(ExactFlow.nonStrictMaximum(Family.CASCADE.generate(30, 0, 1)).bottlenecks())
                .hasSize(29);
    }

    @Test
    void hasTheArcsOfItsShape() {
        assertThat(Family.RANDOM.generate(100, 5, 1).arcCount()).isEqualTo(99 * 5);
        assertThat(Family.DENSE.generate(10, 0, 1).arcCount()).isEqualTo(9 + 8 * 8);
        assertThat(Family.GRID.generate(100, 0, 1).arcCount()).isEqualTo(4 * 90 - 4);
        assertThat(Family.GRID.generate(100, 8, 1).arcCount()).isEqualTo(4 * 90 + 4 * 81 - 6);
        assertThat(Family.CUBE.generate(64, 0, 1).arcCount()).isEqualTo(2 * 3 * 48 - 6);
        assertThat(Family.POWER_LAW.generate(100, 0, 1).arcCount()).isEqualTo(2 * (2 + 2 * 97) - 1 - 2);
        assertThat(Family.FAT_TREE.generate(36, 0, 1).arcCount()).isEqualTo(2 * 48 - 2);
        assertThat(Family.BAND.generate(100, 3, 1).arcCount()).isEqualTo(99 + 98 + 97);
        assertThat(Family.CLUSTERS.generate(402, 0, 1).arcCount()).isEqualTo(4 * 400 + 100 + 2);
        assertThat(Family.SMALL_WORLD.generate(402, 0, 1).arcCount()).isBetween(4 * 400 + 30, 4 * 400 + 40 + 2);
    }

    /** A triangulation of a square has 3n − 7 edges, and each but the square's own lies in two triangles. */
    @Test
    void aMeshIsAnIrregularTriangulation() {
        Network mesh = Family.MESH.generate(3000, 0, 1);
        List<Set<Integer>> neighbours =
                Stream.<Set<Integer>>generate(HashSet::new).limit(3000).toList();
        for (int arc = 0; arc < mesh.arcCount(); arc++) {
            neighbours.get(mesh.tail(arc)).add(mesh.head(arc));
            neighbours.get(mesh.head(arc)).add(mesh.tail(arc));
        }
        IntSummaryStatistics degrees = neighbours.stream().mapToInt(Set::size).summaryStatistics();
        assertThat(degrees.getSum()).isEqualTo(2 * (3 * 3000 - 7));
        assertThat(degrees.getMin()).isEqualTo(3);
        assertThat(neighbours).filteredOn(each -> each.size() == 6).hasSizeBetween(800, 1000);
        assertThat(IntStream.range(0, mesh.arcCount()))
                .filteredOn(arc -> neighbours.get(mesh.tail(arc)).stream()
                                .filter(neighbours.get(mesh.head(arc))::contains)
                                .count()
                        < 2)
                .hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void onlyTheOrderAskedForIsTopological() {
        Predicate<Network> forward = network ->
                IntStream.range(0, network.arcCount()).allMatch(arc -> network.tail(arc) < network.head(arc));
        assertThat(Family.ACYCLIC.generateInOrder(50, 0, 1)).matches(forward);
        assertThat(Family.ACYCLIC.generate(50, 0, 1)).matches(forward.negate());
        assertThat(ExactFlow.strictMaximum(Family.ACYCLIC.generate(50, 0, 1)).exactValue())
                .isEqualTo(ExactFlow.strictMaximum(Family.ACYCLIC.generateInOrder(50, 0, 1))
                        .exactValue());
    }

    /** Stored results name a network by its family, size and seed, so the generated networks must never change. */
    @Test
    void isTheSameInEveryRelease() throws IOException {
        List<Integer> hashes = new ArrayList<>();
        for (Family family : Family.values()) {
            hashes.add(Texts.write(family.generate(40, 0, 7)).hashCode());
        }
        hashes.add(Texts.write(Family.CLUSTERS.generate(40, 0, 7, 12)).hashCode());
        assertThat(hashes)
                .containsExactly(
                        -97590770,
                        1783372421,
                        -547936754,
                        96735059,
                        1414763699,
                        -1099991394,
                        -256942798,
                        -1870268217,
                        -1828262315,
                        2113003412,
                        2085747336,
                        587271322,
                        -945356115,
                        724469914,
                        -321645875,
                        1882058855,
                        -252407605,
                        -879540043,
                        -2007714235,
                        2093544394);
    }

    @Test
    void theExamplesHaveThePapersValues() {
        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToObj(Examples::example)
                        .map(ExactFlow::strictMaximum)
                        .map(ExactFlow::exactValue)
                        .map(Fractions::text))
                .containsExactly("125/3", "515/44", "8");
    }
}

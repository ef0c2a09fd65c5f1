package dev.lapwing.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostsTest {
    private static final double X = Double.POSITIVE_INFINITY;
    private static final double[][] MATRIX = {{1, X, 0}, {X, 5, X}};
    private static final SparseCosts SPARSE =
            SparseCosts.wrap(3, new int[] {0, 2, 3}, new int[] {0, 2, 1}, new double[] {1, 0, 5});

    static Stream<Costs> forms() {
        return Stream.of(
                DenseCosts.wrap(MATRIX),
                DenseCosts.wrap(2, 3, new double[] {1, X, 0, X, 5, X}),
                SPARSE,
                ComputedCosts.of(2, 3, (row, column) -> MATRIX[row][column]));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormReadsAlike(Costs costs) {
        assertThat(costs.toArrays()).isDeepEqualTo(MATRIX);
        RowReader reader = new RowReader(costs);
        double[] cells = reader.load(1);
        for (int k = reader.from(); k < reader.to(); k++) {
            assertThat(cells[k]).isEqualTo(MATRIX[1][reader.column(k)]).isEqualTo(costs.get(1, reader.column(k)));
        }
        assertThatThrownBy(() -> costs.get(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void sparseCostsTranspose() {
        assertThat(SPARSE.transposed().toArrays()).isDeepEqualTo(new double[][] {{1, X}, {X, 5}, {0, X}});
    }

    @Test
    void malformedStorageIsRefused() {
        assertThatThrownBy(() -> Problem.of(new double[][] {{1, 2}, {3}})).hasMessageContaining("row 1 has 1 costs");
        assertThatThrownBy(() -> Problem.of(new long[][] {{1, 2}, {3}})).hasMessageContaining("row 1 has 1 costs");
        assertThatThrownBy(() -> DenseCosts.wrap(2, 2, new double[3])).hasMessageContaining("do not fill");
        assertThatThrownBy(() -> SparseCosts.wrap(3, new int[] {0, 2}, new int[] {1, 1}, new double[2]))
                .hasMessageContaining("rise strictly");
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE - 511, (1L << 53) + 1, -(1L << 62) - 3, 0})
    void longsStayExact(long cost) {
        assertThat(Problem.of(new long[][] {{cost}}).exactCost(0, 0)).isEqualByComparingTo(BigDecimal.valueOf(cost));
    }
}

package stet.text.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import stet.text.message.Failure;

class InOrderTest {
    private static List<Long> run(LongUnaryOperator produce, long stopAt) {
        List<Long> seen = new ArrayList<>();
        InOrder.run(5000, new Progress(), unused -> new InOrder.Worker<Long>() {
            @Override
            public Long produce(long index) {
                return produce.applyAsLong(index);
            }

            @Override
            public boolean consume(long index, Long result) {
                seen.add(result);
                return index != stopAt;
            }
        });
        return seen;
    }

    private static long failAfter100(long index) {
        if (index > 100) {
            throw new Failure("at " + index);
        }
        return index;
    }

    @Test
    void resultsArriveInOrder() {
        assertThat(run(index -> index, -1))
                .isEqualTo(LongStream.range(0, 5000).boxed().toList());
    }

    @Test
    void theFirstFailureInOrderIsTheOneThrown() {
        assertThatThrownBy(() -> run(InOrderTest::failAfter100, -1)).hasMessage("at 101");
    }

    @Test
    void aFailurePastTheStopDoesNotCount() {
        assertThat(run(InOrderTest::failAfter100, 100)).hasSize(101);
    }
}

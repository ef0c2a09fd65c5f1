package dev.lapwing.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTailTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Traceback (most recent call last):/  File x/    y()/KeyError: 3/closing the log | : KeyError: 3",
                "x.js:4/    throw e/TypeError: a is undefined/    at f (x.js:4)//Node.js v20 | : TypeError: a is undefined",
                "thread 'main' panicked at m.rs:2:5:/attempt to add with overflow/note: run with RUST_BACKTRACE=1 | : panicked at m.rs:2:5: attempt to add with overflow",
                "panic: index out of range//goroutine 1 [running]:/exit status 2 | : panic: index out of range",
                "terminate called after throwing an instance of 'std::range_error'/  what():  no zero/Aborted | : 'std::range_error' what(): no zero",
                "Unrecognized VM option 'X'/Error: Could not create the Java Virtual Machine. | : Unrecognized VM option 'X'",
                "step 7/Picked up JAVA_TOOL_OPTIONS: -Xss4m | ; it last printed 'step 7'"
            })
    void theExceptionIsQuotedAndNotTheLastLine(String printed, String quote) {
        assertThat(ErrorTail.quote(printed.replace('/', '\n'))).isEqualTo(quote);
    }
}

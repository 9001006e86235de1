package p3d.planner;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test once for each {@link Way}. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(Way.class)
@interface OnEveryEngine {}

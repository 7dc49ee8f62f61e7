package runtime;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The annotation of a user's own framework. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Attr {
    String value() default "";
}

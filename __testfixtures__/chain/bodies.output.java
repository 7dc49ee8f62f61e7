// case: {"options": {"allSetters": true}, "expect": ["setOld returns-other", "setQuiet suppressed"]}
package chain.bodies;

import java.util.List;

class Builder<T> {
    private T value;

    Builder<T> setValue(T value) {
        if (value == null) {
            return this;
        }
        List.of(1).forEach(number -> {
            return;
        });
        this.value = value;
        return this;
    }

    Builder<T> setNever(T value) {
        throw new UnsupportedOperationException();
    }

    Builder<T> setEither(T value) {
        if (value == null) throw new IllegalArgumentException();
        else return this;
    }

    Builder<T> setLoop(T value) {
        while (true) {
            if (value != null) return this;
        }
    }

    Builder<T> setBroken(T value) {
        for (;;) {
            break;
        }
        return this;
    }

    Builder<T> setTried(T value) {
        try {
            return this;
        } finally {
            this.value = value;
        }
    }

    Builder<T> setSwitched(int number) {
        switch (number) {
            case 1:
                return this;
            default:
                throw new IllegalStateException();
        }
    }

    Builder<T> setShort(T value) { this.value = value; return this; }

    T setOld(T value) {
        return value;
    }

    @SuppressWarnings("log4j.return.type")
    void setQuiet(T value) {}
}

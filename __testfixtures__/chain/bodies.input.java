// case: {"options": {"allSetters": true}, "expect": ["setOld returns-other", "setQuiet suppressed"]}
package chain.bodies;

import java.util.List;

class Builder<T> {
    private T value;

    void setValue(T value) {
        if (value == null) {
            return;
        }
        List.of(1).forEach(number -> {
            return;
        });
        this.value = value;
    }

    void setNever(T value) {
        throw new UnsupportedOperationException();
    }

    void setEither(T value) {
        if (value == null) throw new IllegalArgumentException();
        else return;
    }

    void setLoop(T value) {
        while (true) {
            if (value != null) return;
        }
    }

    void setBroken(T value) {
        for (;;) {
            break;
        }
    }

    void setTried(T value) {
        try {
            return;
        } finally {
            this.value = value;
        }
    }

    void setSwitched(int number) {
        switch (number) {
            case 1:
                return;
            default:
                throw new IllegalStateException();
        }
    }

    void setShort(T value) { this.value = value; }

    T setOld(T value) {
        return value;
    }

    @SuppressWarnings("log4j.return.type")
    void setQuiet(T value) {}
}

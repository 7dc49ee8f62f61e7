package loops;

import java.util.List;
import java.util.concurrent.Callable;

/** Java knows that the first three loops never end. Those of the other setters only look like them. */
public class Main implements Callable<Object> {
    static class Limits {
        private static final boolean RETRY = true;
        private static final int MOST = 8;
        private static final boolean AGAIN = Boolean.parseBoolean("true");
        int size, width, depth, height, length, weight;

        public void setSize(int size) {
            while (RETRY) {
                if (size <= MOST) { this.size = size; return; }
                size /= 2;
            }
        }

        public void setWidth(int width) {
            for (; Limits.MOST > 0; width /= 2)
                if (width <= MOST) { this.width = width; return; }
        }

        public void setDepth(int depth) {
            final boolean always = !false;
            do {
                if (depth <= MOST) { this.depth = depth; return; }
                depth /= 2;
            } while (always);
        }

        public void setHeight(int height) {
            this.height = height;
            while (this.height > MOST) this.height /= 2;
        }

        public void setLength(int value) {
            length = value;
            while (length > MOST) length /= 2;
        }

        public void setWeight(int weight) {
            while (AGAIN) {
                if (weight <= MOST) { this.weight = weight; return; }
                weight /= 2;
            }
        }
    }

    @Override
    public Object call() {
        Limits limits = new Limits();
        limits.setSize(20);
        limits.setWidth(20);
        limits.setDepth(20);
        limits.setHeight(20);
        limits.setLength(20);
        limits.setWeight(20);
        return List.of(limits.size, limits.width, limits.depth, limits.height, limits.length, limits.weight);
    }
}

package org.splitflow.internal.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A fixed count of numbers of one type, all 0 at first, with the inner loop of an elimination. */
public interface NumberVector<T> {
    T get(int index);

    void set(int index, T number);

    /** Adds factor·terms[k] to the entry {@code places[k]}, for each k. The terms are of the same arithmetic. */
    void addMultiple(int[] places, T factor, NumberVector<T> terms);

    /** The vector of any arithmetic, with an object for each number. */
    record Boxed<T>(Arithmetic<T> numbers, List<T> entries) implements NumberVector<T> {
        Boxed(Arithmetic<T> numbers, int length) {
            this(numbers, new ArrayList<>(Collections.nCopies(length, numbers.zero())));
        }

        @Override
        public T get(int index) {
            return entries.get(index);
        }

        @Override
        public void set(int index, T number) {
            entries.set(index, number);
        }

        @Override
        public void addMultiple(int[] places, T factor, NumberVector<T> terms) {
            for (int k = 0; k < places.length; k++) {
                set(
                        places[k],
                        numbers.sum().apply(get(places[k]), numbers.product().apply(factor, terms.get(k))));
            }
        }
    }
}

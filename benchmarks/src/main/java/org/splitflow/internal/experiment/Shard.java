package org.splitflow.internal.experiment;

import org.splitflow.BadInputException;
import org.splitflow.internal.text.Lines;

/** Part {@code index} of {@code count}, from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new BadInputException("a shard is I/N with I from 1 to N, not " + index + "/" + count);
        }
    }

    public static Shard parse(String text) {
        if (!text.matches("\\d{1,6}/\\d{1,6}")) {
            throw new BadInputException("a shard is I/N, such as 2/8, not " + Lines.quote(text));
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }
}

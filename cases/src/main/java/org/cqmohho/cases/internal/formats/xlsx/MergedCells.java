package org.cqmohho.cases.internal.formats.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Gives each row the values that are merged down into it. One serves one scan, from the top. */
final class MergedCells {
    /** A merged block. Rows count from 1 and columns from 0; both ends are included. */
    record Range(int top, int bottom, int left, int right, String reference) {
        static Range parse(String reference) {
            String[] corners = reference.replace("$", "").split(":", -1);
            String last = corners[corners.length - 1];
            return new Range(
                    rowOf(corners[0]),
                    rowOf(last),
                    SheetCell.columnOf(corners[0]),
                    SheetCell.columnOf(last),
                    reference);
        }

        private static int rowOf(String reference) {
            return Integer.parseInt(reference.replaceFirst("^[A-Za-z]+", ""));
        }
    }

    private record Open(Range range, SheetCell value) {}

    private final List<Range> byTop;
    private final Consumer<Range> onSharedNumber;
    private final List<Open> open = new ArrayList<>();
    private int next;

    /** {@code onSharedNumber} is told of each range whose number comes to stand in a further row. */
    MergedCells(List<Range> byTop, Consumer<Range> onSharedNumber) {
        this.byTop = byTop;
        this.onSharedNumber = onSharedNumber;
    }

    /** Only a number fills a range sideways: text there is a title, or a header above several others. */
    void fill(int row, List<SheetCell> cells) {
        open.removeIf(merge -> merge.range.bottom < row);
        for (; next < byTop.size() && byTop.get(next).top <= row; next++) {
            Range range = byTop.get(next);
            if (range.top == row && range.left < cells.size()) {
                open.add(new Open(range, cells.get(range.left)));
            }
        }
        // LibreOffice keeps the values that a merge hides.
        for (Open merge : open) {
            for (int column = merge.range.left; column <= Math.min(merge.range.right, cells.size() - 1); column++) {
                cells.set(column, merge.range.top == row && column == merge.range.left ? merge.value : SheetCell.EMPTY);
            }
        }
        // A row with nothing of its own only makes the one above it taller.
        if (open.isEmpty() || cells.stream().allMatch(cell -> cell.text().isEmpty())) {
            return;
        }
        for (Open merge : open) {
            int right = merge.value.isNumber() ? merge.range.right : merge.range.left;
            while (cells.size() <= right) {
                cells.add(SheetCell.EMPTY);
            }
            Collections.fill(cells.subList(merge.range.left, right + 1), merge.value);
            if (merge.value.isNumber() && row > merge.range.top) {
                onSharedNumber.accept(merge.range);
            }
        }
    }
}

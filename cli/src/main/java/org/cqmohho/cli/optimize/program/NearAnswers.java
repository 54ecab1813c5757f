package org.cqmohho.cli.optimize.program;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cqmohho.cli.optimize.problem.JsonValue;

/**
 * What a program has printed for one point that may be meant as its answer, though it is no JSON object on a line of
 * its own. It may as well be a remark, with the answer still to come, so {@link ProgramCopy} finds out. Thread-safe.
 */
final class NearAnswers {
    private static final int LONGEST_BLOCK = 1 << 16;
    private static final long READABLE_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long UNREADABLE_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final String BRACES = "\\{[^{}:=]*+[:=]";
    private static final String ONLY_NUMBERS = "^[\\s\\[(]*+[-+]?\\.?\\d[-+.,;\\d\\seE)\\]]*+$";

    private final List<String> outputs;
    private final Pattern suspect;

    /** The lines of an object that is still open. */
    private final StringBuilder block = new StringBuilder();

    private Optional<JsonValue> lastReadable = Optional.empty();
    private int readableCount;
    private String lastLine = "";
    private long lastNanos;

    NearAnswers(List<String> outputs) {
        this.outputs = outputs;
        String named = outputs.stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<!\\w)(?:", ")[\\s\"':=>]++[-+]?\\.?\\d"));
        suspect = Pattern.compile(String.join("|", named, BRACES, ONLY_NUMBERS));
    }

    /** Starts on the next point. */
    synchronized void clear() {
        block.setLength(0);
        lastReadable = Optional.empty();
        readableCount = 0;
        lastLine = "";
    }

    /** Takes a line of the program's output, and returns the answer that can be read from it or that it completes. */
    synchronized Optional<JsonValue> addOutput(String line) {
        Optional<JsonValue> answer = line.contains("}") ? LooseJson.find(line, outputs) : Optional.empty();
        String text = line;
        if (answer.isPresent() || line.startsWith("{") || block.length() > LONGEST_BLOCK) {
            block.setLength(0);
        }
        if (answer.isEmpty() && (!block.isEmpty() || depth(line) > 0)) {
            text = block.append(line).append(' ').toString();
            if (line.contains("}") && depth(text) <= 0) {
                block.setLength(0);
                answer = LooseJson.find(text, outputs);
            }
        }
        if (answer.isPresent()) {
            lastReadable = answer;
            readableCount++;
        }
        if (answer.isPresent() || suspect.matcher(block.isEmpty() ? text : line).find()) {
            keep(text);
        }
        return answer;
    }

    /** Takes output that no newline has ended yet. */
    synchronized void addUnended(String text) {
        if (suspect.matcher(text).find()) {
            keep(text);
        }
    }

    /** Takes a line of standard error, where an answer is never read. */
    synchronized void addError(String line) {
        if (line.startsWith("{") && LooseJson.find(line, outputs).isPresent()) {
            keep(line + " (on standard error)");
        }
    }

    /** Whether the program has printed one, and nothing like it for longer than any point has taken. */
    synchronized boolean isOverdue(long slowestNanos) {
        long patience = lastReadable.isPresent() ? READABLE_PATIENCE_NANOS : UNREADABLE_PATIENCE_NANOS;
        return !lastLine.isEmpty() && System.nanoTime() - lastNanos > Math.max(patience, 2 * slowestNanos);
    }

    /** The answer, if just one could be read. Of several, none is known to be the one. */
    synchronized Optional<JsonValue> answer() {
        return readableCount == 1 ? lastReadable : Optional.empty();
    }

    synchronized boolean hasReadable() {
        return readableCount > 0;
    }

    /** The last of them, readable or not. */
    synchronized Optional<String> lastLine() {
        return lastLine.isEmpty() ? Optional.empty() : Optional.of(Answers.cut(lastLine.strip(), 100));
    }

    private void keep(String text) {
        lastLine = text;
        lastNanos = System.nanoTime();
    }

    private static int depth(String text) {
        return text.chars()
                .map(letter -> letter == '{' ? 1 : letter == '}' ? -1 : 0)
                .sum();
    }
}

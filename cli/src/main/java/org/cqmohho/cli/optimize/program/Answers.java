package org.cqmohho.cli.optimize.program;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** Tells a program's answers from its other output, and reads them. */
final class Answers {
    /** How C and Python format what is not finite. Taking such a line for chatter would leave us waiting. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)(?<=[:,\\[])\\s*[-+]?(nan|inf)(?=\\s*[,}\\]])");

    private static final Pattern OPENING = Pattern.compile("\\{\\s*\"");

    // An answer's other keys are kept up to these sizes, since every evaluation stays in memory.
    private static final int LONGEST_EXTRA = 1000;
    private static final int MOST_EXTRA_CHARS = 8000;
    private static final int CHARS_PER_EXTRA = 20;

    private Answers() {}

    /** The JSON object that a line holds, if it holds one. */
    static Optional<JsonValue> parse(String line) {
        String text = line.replace("\ufeff", "").strip();
        if (!text.startsWith("{") || !text.endsWith("}")) {
            return Optional.empty();
        }
        return tryParsing(text).or(() -> tryParsing(NOT_FINITE.matcher(text).replaceAll("NaN")));
    }

    /** An answer whose only fault is the spelling of a value, such as {@code .5}. No remark looks like that. */
    static Optional<JsonValue> parseMisspelt(String line, List<String> outputs) {
        String text = line.strip();
        return text.endsWith("}") && OPENING.matcher(text).lookingAt()
                ? LooseJson.find(text, outputs)
                : Optional.empty();
    }

    static Evaluated read(ProgramProblem problem, long number, double[] x, JsonValue answer, double seconds) {
        List<String> outputs = problem.outputs();
        double[] values = new double[outputs.size()];
        for (int output = 0; output < values.length; output++) {
            String name = outputs.get(output);
            JsonValue value = answer.members().get(name);
            if (value == null) {
                String keys = Wording.some(List.copyOf(answer.members().keySet()), 8);
                String failure = "the answer has no key " + quote(name) + (keys.isEmpty() ? "" : ", only " + keys);
                return Evaluated.failed(problem, number, x, seconds, failure);
            }
            values[output] = value.number();
            if (!Double.isFinite(values[output])) {
                String failure =
                        "the answer's " + quote(name) + " is " + cut(value.json(), 40) + ", not a finite number";
                return Evaluated.failed(problem, number, x, seconds, failure);
            }
        }
        return Evaluated.answered(problem, number, x, values, seconds)
                .withExtras(extras(answer, outputs, problem.request(x)));
    }

    /** A text without control characters, cut between whole characters if it is too long. */
    static String cut(String text, int most) {
        int end = text.length() <= most ? text.length() : most - (Character.isLowSurrogate(text.charAt(most)) ? 1 : 0);
        StringBuilder kept = new StringBuilder(end);
        text.chars().limit(end).forEach(letter -> kept.append(Character.isISOControl(letter) ? ' ' : (char) letter));
        return end < text.length() ? kept + "..." : kept.toString();
    }

    private static Map<String, JsonValue> extras(JsonValue answer, List<String> outputs, JsonValue request) {
        Map<String, JsonValue> extras = new LinkedHashMap<>();
        int room = MOST_EXTRA_CHARS;
        for (Map.Entry<String, JsonValue> member : answer.members().entrySet()) {
            JsonValue value = member.getValue();
            JsonValue sent = request.members().get(member.getKey());
            boolean echo = sent != null
                    && (sent.number() == value.number() || sent.json().equals(value.json()));
            if (room > 0 && !echo && !outputs.contains(member.getKey())) {
                String name = cut(member.getKey(), LONGEST_EXTRA) + (sent == null ? "" : " (answered)");
                String text = cut(value.isText() ? value.text() : value.json(), LONGEST_EXTRA);
                extras.put(name, Double.isFinite(value.number()) ? value : JsonValue.ofText(text));
                room -= name.length() + text.length() + CHARS_PER_EXTRA;
            }
        }
        return extras.isEmpty() ? Map.of() : extras;
    }

    private static Optional<JsonValue> tryParsing(String text) {
        try {
            return Optional.of(JsonValue.parse(text));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }
}

package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cqmohho.Variable;

/** Reads a rule such as {@code 0 <= a - b <= (c + 1) / 2}. A linear form is a factor for each place, then a constant. */
final class RuleParser {
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");
    private static final List<String> RELATIONS = List.of("<=", ">=", "==", "\u2264", "\u2265", "=", "<", ">");
    private static final int DEEPEST = 50;

    private final String text;
    private final List<Variable> places;
    private int at;
    private int depth;

    private RuleParser(String text, List<Variable> places) {
        this.text = text;
        this.places = places;
    }

    /** Returns a rule for each comparison, or says with {@link IllegalArgumentException} what is wrong. */
    static List<Rule> parse(String text, List<Variable> places) {
        return new RuleParser(text, places).comparisons();
    }

    private List<Rule> comparisons() {
        List<Rule> rules = new ArrayList<>();
        double[] left = sum();
        do {
            String relation = RELATIONS.stream()
                    .filter(this::take)
                    .findFirst()
                    .orElseThrow(() -> expected("+, -, * or a comparison such as <=, >= or ="));
            double[] right = sum();
            rules.add(rule(left, relation, right));
            left = right;
        } while (skipSpaces() < text.length());
        return rules;
    }

    private Rule rule(double[] left, String relation, double[] right) {
        boolean reversed = relation.startsWith(">") || relation.equals("\u2265");
        double[] form = reversed ? combine(right, -1, left) : combine(left, -1, right);
        if (!Arrays.stream(form).allMatch(factor -> Math.abs(factor) < 1e150)) {
            throw fault("divides by 0, or has too large a number");
        }
        if (isConstant(form)) {
            throw fault("compares no variable. Remove it");
        }
        Rule.Relation kind = relation.startsWith("=")
                ? Rule.Relation.EQUAL
                : relation.equals("<") || relation.equals(">") ? Rule.Relation.BELOW : Rule.Relation.AT_MOST;
        return new Rule(text, Arrays.copyOf(form, places.size()), kind, -form[places.size()]);
    }

    private double[] sum() {
        double[] form = product();
        for (int sign; (sign = take("+") ? 1 : take("-") ? -1 : 0) != 0; ) {
            form = combine(form, sign, product());
        }
        return form;
    }

    private double[] product() {
        double[] form = factor();
        for (boolean times; (times = take("*")) || take("/"); ) {
            double[] other = factor();
            if (isConstant(other)) {
                double number = other[places.size()];
                for (int place = 0; place < form.length; place++) {
                    form[place] = times ? form[place] * number : form[place] / number;
                }
            } else if (times && isConstant(form)) {
                form = combine(constant(0), form[places.size()], other);
            } else {
                throw fault("is not linear. Multiply it out, or make it a constraint that the model computes");
            }
        }
        return form;
    }

    private double[] factor() {
        if (++depth > DEEPEST) {
            throw fault("is nested too deeply");
        }
        double[] form = take("-") ? combine(constant(0), -1, factor()) : take("+") ? factor() : atom();
        depth--;
        return form;
    }

    private double[] atom() {
        if (take("(")) {
            double[] form = sum();
            if (!take(")")) {
                throw expected("a closing bracket");
            }
            return form;
        }
        int place = longestName();
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        int digits = number.lookingAt() ? number.end() - at : 0;
        if (place >= 0 && places.get(place).name().length() > digits) {
            return variable(place);
        }
        if (digits > 0) {
            at += digits;
            return constant(Double.parseDouble(number.group()));
        }
        Matcher word = WORD.matcher(text).region(at, text.length());
        throw word.lookingAt()
                ? fault("names '" + word.group() + "', which is no variable. The numbers are " + numbers())
                : expected("a number or a variable");
    }

    private double[] variable(int place) {
        Variable variable = places.get(place);
        if (variable.type() == Variable.Type.CHOICE) {
            throw fault("names '" + variable.name() + "', which is no real or integer. Make it one, with a step if"
                    + " need be");
        }
        at += variable.name().length();
        double[] form = constant(0);
        form[place] = 1;
        return form;
    }

    /** A name may hold any character, such as a hyphen, so the longest that fits is meant. */
    private int longestName() {
        int found = -1;
        int longest = 0;
        for (int place = 0; place < places.size(); place++) {
            String name = places.get(place).name();
            int end = at + name.length();
            if (name.length() > longest && text.startsWith(name, at) && !continuesWord(end)) {
                found = place;
                longest = name.length();
            }
        }
        return found;
    }

    private boolean continuesWord(int index) {
        return index < text.length() && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    private String numbers() {
        return places.stream()
                .filter(variable -> variable.type() != Variable.Type.CHOICE)
                .map(Variable::name)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private boolean take(String symbol) {
        boolean there = text.startsWith(symbol, skipSpaces());
        at += there ? symbol.length() : 0;
        return there;
    }

    private int skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private double[] constant(double value) {
        double[] form = new double[places.size() + 1];
        form[places.size()] = value;
        return form;
    }

    private boolean isConstant(double[] form) {
        return Arrays.stream(form, 0, places.size()).allMatch(factor -> factor == 0);
    }

    private static double[] combine(double[] form, double factor, double[] other) {
        double[] sum = new double[form.length];
        Arrays.setAll(sum, place -> form[place] + factor * other[place]);
        return sum;
    }

    private IllegalArgumentException expected(String what) {
        String place = at == text.length() ? "at its end" : "before '" + text.substring(at) + "'";
        return fault("needs " + what + " " + place + ". Write it like 'a + 2 * b <= 10'");
    }

    private IllegalArgumentException fault(String what) {
        return new IllegalArgumentException("The rule '" + text + "' " + what);
    }
}

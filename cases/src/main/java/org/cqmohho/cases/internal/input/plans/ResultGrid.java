package org.cqmohho.cases.internal.input.plans;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.JsonFile;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.TextFile;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** The picked plan of a result.json of any format, as the rows that its plan.csv has. */
final class ResultGrid implements Grid {
    private static final int NEWEST_FORMAT = 3;
    private static final List<String> HEADER =
            List.of("site", "center", "share", "scenario", "stock", PlanFile.FLAGS_COLUMN);

    private final Path file;
    private final Map<?, ?> result;
    private final int picked;
    private final List<Row> rows = new ArrayList<>();
    private final BitSet numbers = new BitSet();

    private ResultGrid(Path file, Map<?, ?> result, int picked) {
        this.file = file;
        this.result = result;
        this.picked = picked;
        numbers.set(HEADER.indexOf("stock"));
        rows.add(new Row(1, HEADER, null));
    }

    /** Its first key tells it from the JSON of a GIS tool, whatever the file is called. */
    static boolean isResult(Path file) {
        String head = new String(InputFile.head(file), StandardCharsets.ISO_8859_1).replace("\0", "");
        int brace = head.indexOf('{');
        boolean isJson = brace >= 0 && head.substring(0, brace).strip().length() <= "BOM".length();
        return isJson && (head.contains("\"format\"") || head.contains("\"algorithm\""));
    }

    static ResultGrid read(Path file, Reading reading) {
        TextFile text = TextFile.open(file, reading);
        // A front may fill the heap. The first plan is kept, and any other is fetched once it is known to be the one.
        Map<?, ?> result = withOnlyPlan(0, text);
        double format = Numeral.valueOf(result.get("format"));
        if (format > NEWEST_FORMAT) {
            throw new BadInputException(file + ": is of format " + result.get("format")
                    + ", which a later version wrote. Use that version, or give the plan.csv beside it.");
        }
        ResultGrid first = new ResultGrid(file, result, 0);
        int picked = result.containsKey("picked") ? first.position(result.get("picked"), "plans") : 0;
        ResultGrid grid = picked == 0 ? first : new ResultGrid(file, withOnlyPlan(picked, text), picked);
        grid.addRows();
        return grid;
    }

    private static Map<?, ?> withOnlyPlan(int wanted, TextFile text) {
        int[] seen = {0};
        return JsonFile.read(text, (member, item) -> !member.equals("plans") || seen[0]++ == wanted ? item : "");
    }

    private void addRows() {
        List<?> plans = list(result, "plans");
        if (plans.isEmpty() || !(plans.get(picked) instanceof Map<?, ?> plan)) {
            throw damaged("plans");
        }
        List<?> open = list(plan, "open");
        List<?> stocks = plan.containsKey("stocks") ? list(plan, "stocks") : List.of();
        if (!stocks.isEmpty() && stocks.size() != open.size()) {
            throw damaged("stocks");
        }
        for (int at = 0; at < open.size(); at++) {
            String stock = stocks.isEmpty() ? "" : String.valueOf(stocks.get(at));
            add("", id(open.get(at), "centers"), "", "", stock, at == 0 ? flags() : "");
        }
        int ofCenters = rows.size();
        if (plan.containsKey("deliveries")) {
            addShares(plan, "deliveries", 1);
        } else {
            addAssignment(list(plan, "assignment"));
            if (plan.containsKey("shares")) {
                addShares(plan, "shares", 0);
            }
        }
        if (rows.size() == ofCenters) {
            // A plan that sends nothing is still no layout.
            add(id(new Numeral("0"), "sites"), "");
        }
    }

    private void addAssignment(List<?> assignment) {
        List<?> sites = list(result, "sites");
        if (assignment.size() != sites.size()) {
            throw damaged("assignment");
        }
        for (int site = 0; site < sites.size(); site++) {
            if (!"".equals(assignment.get(site))) {
                add(SpreadsheetText.escape(String.valueOf(sites.get(site))), id(assignment.get(site), "centers"));
            }
        }
    }

    /** Each entry has a site, a center and a share from the position {@code first} on, after any scenario. */
    private void addShares(Map<?, ?> plan, String key, int first) {
        boolean hasScenarios = first > 0 && result.get("scenarios") instanceof List<?> ids && !ids.isEmpty();
        for (Object entry : list(plan, key)) {
            if (!(entry instanceof List<?> parts) || parts.size() != first + 3) {
                throw damaged(key);
            }
            add(
                    id(parts.get(first), "sites"),
                    id(parts.get(first + 1), "centers"),
                    String.valueOf(parts.get(first + 2)),
                    hasScenarios ? id(parts.get(0), "scenarios") : "");
        }
    }

    private String flags() {
        List<?> arguments = result.get("arguments") instanceof List<?> given ? given : List.of();
        return PlanFile.BEFORE_FLAGS
                + arguments.stream()
                        .map(String::valueOf)
                        .dropWhile(word -> !word.startsWith("--"))
                        .collect(Collectors.joining(" "));
    }

    private void add(String... cells) {
        rows.add(new Row(rows.size() + 1, List.of(cells), numbers));
    }

    private String id(@Nullable Object position, String key) {
        return SpreadsheetText.escape(String.valueOf(list(result, key).get(position(position, key))));
    }

    private int position(@Nullable Object value, String key) {
        double position = Numeral.valueOf(value);
        if (!(position >= 0 && position < list(result, key).size() && position == Math.rint(position))) {
            throw new BadInputException(file + ": " + value + " is no position in '" + key
                    + "'. Give a result.json as solve wrote it, or the plan.csv beside it.");
        }
        return (int) position;
    }

    private List<?> list(Map<?, ?> owner, String key) {
        if (owner.get(key) instanceof List<?> list) {
            return list;
        }
        throw damaged(key);
    }

    private BadInputException damaged(String key) {
        return new BadInputException(file + ": '" + key
                + "' is missing, or not as solve writes it. Give a result.json as it was, or the plan.csv beside it.");
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Grid.scan(rows, visitor);
    }

    @Override
    public boolean hasSchema() {
        return true;
    }

    @Override
    public String place(int row) {
        return file + ", plans[" + picked + "]";
    }
}

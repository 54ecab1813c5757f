import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.formats.gis.UnknownCrsException;
import org.cqmohho.siting.Coordinates;

/** Answers check-coordinates. Each line that it reads holds a definition and its points as "x,y", parted by tabs. */
final class CoordinateProbe {
    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> System.out.println(answer(line.split("\t", -1))));
    }

    private static String answer(String[] cells) {
        try {
            Crs crs = Crs.of(cells[0]);
            StringBuilder answer = new StringBuilder(crs.isApproximate() ? "warned" : "read");
            for (int cell = 1; cell < cells.length; cell++) {
                String[] point = cells[cell].split(",", -1);
                Coordinates place = crs.toDegrees(Double.parseDouble(point[0]), Double.parseDouble(point[1]));
                answer.append(place == null ? " outside" : " " + place.lon() + "," + place.lat());
            }
            return answer.toString();
        } catch (UnknownCrsException unknown) {
            return "refused";
        }
    }
}

package org.cqmohho.cli.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Link;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanGeoJsonTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30 | 31 | LineString | [[30.0,10.0],[31.0,14.0]]",
                "179 | -177 | MultiLineString | [[[179.0,10.0],[180.0,11.0]],[[-180.0,11.0],[-177.0,14.0]]]",
                "-179 | 179 | MultiLineString | [[[-179.0,10.0],[-180.0,12.0]],[[180.0,12.0],[179.0,14.0]]]",
                "180 | -179 | LineString | [[-180.0,10.0],[-179.0,14.0]]"
            })
    void aDeliveryTakesTheShortWayLongitudeFirst(double from, double to, String type, String coordinates)
            throws IOException {
        JsonNode line = features(SitingCase.builder()
                        .center(Center.of("A").at(10, from))
                        .site(Site.of("a", Fuzzy.of(1, 2, 4)).at(14, to)))
                .get(2);
        assertThat(line.at("/geometry/type").asText()).isEqualTo(type);
        assertThat(line.at("/geometry/coordinates").toString()).isEqualTo(coordinates);
        assertThat(line.at("/properties/quantity_high").asDouble()).isEqualTo(4);
    }

    @Test
    void aPlaceWithoutCoordinatesHasANullGeometryAndNoLine() throws IOException {
        JsonNode features = features(SitingCase.builder()
                .center(Center.of("A"))
                .center(Center.of("B"))
                .site(Site.of("a", Fuzzy.of(1)))
                .link("A", "a", Link.ofDistance(3)));
        assertThat(features)
                .hasSize(3)
                .allMatch(feature -> feature.get("geometry").isNull());
        assertThat(features.findValuesAsText("open")).containsExactly("true", "false");
    }

    private static JsonNode features(SitingCase.Builder builder) throws IOException {
        StringWriter text = new StringWriter();
        PlanGeoJson.write(
                builder.build(), Plan.of(new int[] {0}), (center, site) -> List.of(), PlanGeoJson.Detail.WHOLE, text);
        return new ObjectMapper().readTree(text.toString()).get("features");
    }
}

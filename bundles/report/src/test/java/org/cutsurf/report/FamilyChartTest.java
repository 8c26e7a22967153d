package org.cutsurf.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.cutsurf.report.page.Html;
import org.junit.jupiter.api.Test;

class FamilyChartTest {
    @Test
    void poolsAFleetIntoOneSmallChart() {
        FamilyChart chart = new FamilyChart("charge");
        for (int car = 0; car < 1000; car++) {
            for (int hour = 0; hour < 24; hour++) {
                assertThat(chart.add("<car" + car, "charge[" + hour + "]", car % 7))
                        .isEqualTo(hour);
            }
        }
        Html html = new Html();
        chart.writeTo(html, "charge");
        assertThat(html.toString()).contains("mean of 1,000").hasSizeLessThan(5000);
    }

    @Test
    void countsAlongAnIndexThatIsNoNumber() {
        FamilyChart chart = new FamilyChart("ship");
        assertThat(chart.add("", "ship[a,north]", 1)).isEqualTo(1);
        assertThat(chart.add("", "ship[a,south]", 1)).isEqualTo(2);
        assertThat(chart.add("", "ship[b,north]", 1)).isEqualTo(1);
        assertThat(chart.tellsSomething()).isFalse();
    }
}

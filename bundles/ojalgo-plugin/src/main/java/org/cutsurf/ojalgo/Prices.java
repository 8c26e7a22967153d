package org.cutsurf.ojalgo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.Optimisation;

/** A result's prices, by what the user declared. It holds no expression, which would keep a copy of the model alive. */
final class Prices {
    private final Map<Place, Double> byPlace = new HashMap<>();
    private final Map<Named, Double> byExpression = new HashMap<>();
    private final Map<String, Double> byText = new HashMap<>();
    private boolean complete;

    /** Where a result reports on a constraint: under an agent's number or {@link Column#SHARED}, by its text. */
    record Place(int owner, String text) {}

    /** A constraint that was declared by a text or a label, as one of the constraints that it stands for. */
    record Required(String declaration, Place place) {}

    private record Named(Part part, String name) {}

    Prices(Result result, List<Rows.Row> rows, Iterable<Required> required) {
        complete = result.objective().isPresent();
        read(Column.SHARED, result.constraints());
        for (int agent = 0; agent < result.agents().size(); agent++) {
            read(agent, result.agents().get(agent).constraints());
        }
        for (Rows.Row row : rows) {
            byExpression.merge(new Named(row.part(), row.expression().getName()), at(row.place()), Double::sum);
        }
        for (Required each : required) {
            byText.merge(each.declaration(), at(each.place()), Double::sum);
        }
    }

    private void read(int owner, List<Result.ConstraintReport> reports) {
        for (Result.ConstraintReport report : reports) {
            complete &= report.price().isPresent();
            byPlace.merge(new Place(owner, report.text()), report.price().orElse(Double.NaN), Double::sum);
        }
    }

    /** Is not a number if the result has no such price. */
    private double at(Place place) {
        return byPlace.getOrDefault(place, Double.NaN);
    }

    double of(Part part, Expression expression) {
        Double price = byExpression.get(new Named(part, expression.getName()));
        if (price == null) {
            throw new BadInputException("the expression '" + expression.getName() + "' had no limit in the last solve");
        }
        return known(price);
    }

    double of(String declaration) {
        if (!byText.containsKey(declaration)) {
            throw new BadInputException(
                    "the last solve had no constraint with the text or label '" + declaration + "'");
        }
        return known(Objects.requireNonNull(byText.get(declaration)));
    }

    private double known(double price) {
        if (!complete || Double.isNaN(price)) {
            throw new IllegalStateException("the last solve found no price for this constraint");
        }
        return price;
    }

    /** Adds the dual values, if there are prices. ojAlgo's signs are those of cutsurf's prices. */
    Optimisation.Result addTo(Optimisation.Result result, List<Rows.Row> rows) {
        if (!complete) {
            return result;
        }
        ConstraintsMetaData constraints = ConstraintsMetaData.newEntityMap(rows.size());
        ArrayR064 duals = ArrayR064.make(rows.size());
        for (int k = 0; k < rows.size(); k++) {
            Rows.Row row = rows.get(k);
            constraints.setEntry(k, row.expression(), row.type());
            // ojAlgo expects the multipliers of its scaled rows, and scales them back.
            duals.set(k, at(row.place()) / row.expression().getAdjustmentFactor());
        }
        return result.withDualValues(constraints, () -> duals);
    }
}

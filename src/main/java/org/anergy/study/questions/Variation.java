package org.anergy.study.questions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.network.Objective;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.published.FlowProfile;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.run.Method;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.jspecify.annotations.Nullable;

/**
 * A value of the network, or a setting of the planner under {@code plan.}, and what it is to be in turn.
 *
 * @param values as they were typed
 */
public record Variation(String path, List<String> values) {
    private static final String PLAN = "plan.";

    /** Reads {@code PATH=V1,V2,...}. Commas within brackets, braces or quotes belong to a value. */
    public static Variation parse(String text) {
        int equals = text.indexOf('=');
        List<String> values = split(text.substring(equals + 1));
        if (equals < 1 || values.contains("")) {
            throw new InputException("--vary " + text
                    + ": it must have the form PATH=V1,V2,... with no value empty, as in gas.pricePerKwh=0.1,0.2.");
        }
        return new Variation(
                text.substring(0, equals).strip(), values.stream().distinct().toList());
    }

    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            quoted ^= sign == '"';
            depth += quoted ? 0 : "[{".indexOf(sign) >= 0 ? 1 : "]}".indexOf(sign) >= 0 ? -1 : 0;
            if (sign == ',' && depth == 0 && !quoted) {
                values.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        values.add(text.substring(start).strip());
        return values;
    }

    /** Whether it changes what a plan may do, and not how one is searched for or what is preferred in it. */
    boolean changesTheRules() {
        return !path.startsWith(PLAN) && !path.startsWith("operation");
    }

    boolean changesTheObjective() {
        return path.equals(PLAN + "co2Price");
    }

    String lastKey() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** A value as a table holds it. */
    static Object cell(String value) {
        try {
            return new BigDecimal(value);
        } catch (NumberFormatException e) {
            return value;
        }
    }

    /** The case with a value in place. */
    Case apply(Case base, String value) {
        return path.startsWith(PLAN)
                ? new Case(base.name(), base.description(), base.document(), apply(base.approach(), value))
                : new Case(base.name(), base.description(), base.document().with(path, value), base.approach());
    }

    private Approach apply(Approach approach, String value) {
        PublishedSettings published = approach.method() instanceof Method.Published chosen
                ? chosen.published()
                : PublishedSettings.of(TimeMethod.M1);
        FlowProfile profile = Objects.requireNonNullElse(published.profile(), FlowProfile.scaled(1));
        return switch (path.substring(PLAN.length())) {
            case "typicalDays" -> approach.withTypicalDays((int) number(value, Range.count(Integer.MAX_VALUE)));
            case "seed" -> approach.withSeed((long) number(value, Range.count(Integer.MAX_VALUE)));
            case "co2Price" -> approach.withObjective(Objective.cost(number(value, Range.NOT_NEGATIVE)));
            case "method" ->
                approach.withMethod(
                        choice(value, Map.of("default", Method.DEFAULT, "published", new Method.Published(published))));
            case "timeMethod" ->
                published(
                        approach,
                        choice(value, Map.of("m0", TimeMethod.M0, "m1", TimeMethod.M1, "m2", TimeMethod.M2)),
                        published.profile());
            case "flowScale" ->
                published(
                        approach,
                        published.timeMethod(),
                        new FlowProfile(number(value, Range.NOT_NEGATIVE), profile.shift(), 0));
            case "flowShift" ->
                published(
                        approach,
                        published.timeMethod(),
                        new FlowProfile(profile.scale(), number(value, Range.NOT_NEGATIVE), 0));
            default ->
                throw refusal("the planner's settings are plan.typicalDays, plan.seed, plan.co2Price, plan.method, "
                        + "plan.timeMethod, plan.flowScale and plan.flowShift.");
        };
    }

    private Approach published(Approach approach, TimeMethod timeMethod, @Nullable FlowProfile profile) {
        if (!(approach.method() instanceof Method.Published)) {
            throw refusal("it is a setting of the published method, so it needs --method published.");
        }
        return approach.withMethod(new Method.Published(new PublishedSettings(timeMethod, profile)));
    }

    private double number(String value, Range range) {
        double number = cell(value) instanceof BigDecimal decimal ? decimal.doubleValue() : Double.NaN;
        if (!Double.isFinite(number) || !range.contains(number)) {
            throw refusal("a value is " + value + ", but " + range.ruleFor(number));
        }
        return number;
    }

    private <T> T choice(String value, Map<String, T> options) {
        T chosen = options.get(value.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw refusal("a value is " + value + ", but it must be one of "
                    + String.join(", ", new TreeSet<>(options.keySet())) + ".");
        }
        return chosen;
    }

    private InputException refusal(String reason) {
        return new InputException("--vary " + path + ": " + reason);
    }
}

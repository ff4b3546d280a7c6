package org.anergy.cli;

import org.anergy.api.PlanOptions;
import org.anergy.api.TimeMethod;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.run.Method;
import org.anergy.study.batch.Approach;
import picocli.CommandLine.Option;

/** The flags of any command that plans. */
class MethodFlags extends SearchFlags {
    @Option(
            names = "--method",
            paramLabel = "default|published|rules",
            description = "Anergy's own method, or for comparison the published one or an ordinary controller's rules."
                    + " Default: Anergy's own.")
    private String method = "default";

    @Override
    PlanOptions withOwnFlags(PlanOptions options) {
        if (method.equalsIgnoreCase("published")) {
            return super.withOwnFlags(options);
        }
        if (!method.equalsIgnoreCase("default") && !byRules()) {
            throw new IllegalArgumentException(
                    "--method is " + method + ", but it must be default, published or rules");
        }
        if (timeMethod().isPresent()) {
            throw new IllegalArgumentException("--time-method needs --method published");
        }
        return byRules() ? options.withRulesMethod() : options;
    }

    private boolean byRules() {
        return method.equalsIgnoreCase("rules");
    }

    /** The same as {@link #options}, for a study. */
    Approach approach() {
        PlanSettings settings = settings();
        Method chosen = method.equalsIgnoreCase("published")
                ? new Method.Published(PublishedSettings.of(org.anergy.planning.days.TimeMethod.valueOf(
                        timeMethod().orElse(TimeMethod.M1).name())))
                : byRules() ? Method.RULES : Method.DEFAULT;
        return new Approach(
                chosen, settings.objective(), settings.typicalDays(), settings.timeLimit(), settings.seed());
    }
}

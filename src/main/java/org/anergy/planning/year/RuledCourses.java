package org.anergy.planning.year;

import java.util.List;

/**
 * The courses by which an ordinary controller's year was at last held within the ground rule. Finding them takes
 * several passes. The rules leave stores nearly idle, so a year that differs only in its stores can begin with them.
 */
public final class RuledCourses {
    private final List<Object> setting;
    final List<ResourceTrajectory> courses;

    RuledCourses(YearProblem problem, List<ResourceTrajectory> courses) {
        setting = settingOf(problem);
        this.courses = List.copyOf(courses);
    }

    boolean suit(YearProblem problem) {
        return setting.equals(settingOf(problem));
    }

    private static List<Object> settingOf(YearProblem problem) {
        return List.of(
                Precedent.plantOf(problem),
                problem.network.fields(),
                problem.network.groundRule(),
                problem.past.hours());
    }
}

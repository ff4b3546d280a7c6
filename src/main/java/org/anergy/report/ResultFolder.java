package org.anergy.report;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.files.FileSet;
import org.anergy.report.hydraulics.HydraulicsFile;

/** Where the files of a plan go. Every {@link IOException} has a message for the user. */
public final class ResultFolder {
    /** The files that a plan is written to. */
    public static final List<String> FILES = List.of(
            ScheduleFile.NAME,
            GFunctionFile.NAME,
            HydraulicsFile.NAME,
            SummaryFile.NAME,
            ReportFile.CONTENTS,
            ReportFile.NAME);

    private ResultFolder() {}

    /** Creates the folder and tries it out, so that no planning is spent on results that cannot be kept. */
    public static void prepare(Path folder, int years) throws IOException {
        FileSet.prepare(
                folder,
                IntStream.rangeClosed(1, years)
                        .boxed()
                        .flatMap(year -> FILES.stream().map(name -> prefix(year) + name))
                        .toList());
    }

    /** Replaces the plan in a folder, with all its years, or leaves it as it was. */
    public static void write(Path folder, List<PlannedYear> years) throws IOException {
        FileSet files = new FileSet(folder).ownsSubfolders("years");
        add(files, "", years);
        files.replace();
    }

    /**
     * Adds a plan's files to a set. The first year's schedule comes last, since nothing passes for a plan without it.
     *
     * @param subfolder empty, or a path that ends with a slash
     */
    public static void add(FileSet files, String subfolder, List<PlannedYear> years) throws IOException {
        for (int number = years.size(); number >= 1; number--) {
            PlannedYear year = years.get(number - 1);
            List<PlannedYear> listed = number == 1 ? years : List.of(year);
            String home = subfolder + prefix(number);
            if (!year.hasHours()) {
                files.add(
                        home + GroundLoadsFile.NAME,
                        out -> GroundLoadsFile.write(year.network(), year.plan().schedule(), out));
                continue;
            }
            files.add(home + GFunctionFile.NAME, out -> GFunctionFile.write(year.network(), out));
            files.add(home + HydraulicsFile.NAME, out -> HydraulicsFile.write(year.hydraulics(), out));
            StringWriter summary = new StringWriter();
            SummaryFile.write(listed, summary);
            files.add(home + SummaryFile.NAME, out -> out.write(summary.toString()));
            ReportFile.add(files, home, year, number, summary.toString());
            files.add(
                    home + ScheduleFile.NAME,
                    out -> ScheduleFile.write(year.network(), year.plan().schedule(), out));
        }
    }

    /** Where the files of a year, counted from 1, are kept. */
    public static Path ofYear(Path folder, int year) {
        return folder.resolve(prefix(year));
    }

    private static String prefix(int year) {
        return year == 1 ? "" : "year-" + year + "/";
    }
}

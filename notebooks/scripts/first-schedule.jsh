// A shop typed in, scheduled by a rule and then by a search.
// Run it with: ./shoplab shell notebooks/scripts/first-schedule.jsh
var tiny = shop("""
    J1: M1 16, M3 21, M2 12
    J2: M1 15, M2 20, M3 9
    J3: M2 8, M3 18, M1 22""");
tiny

gantt(rule(SRT).scheme(INSERTION).solve(tiny).schedule()).byJob()

var best = solve(tiny);
best
best.schedule().criticalPath()

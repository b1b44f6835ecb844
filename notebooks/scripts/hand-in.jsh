// Solves ft06, and writes a workbook, a picture and a report into the current folder.
var result = tabu()
    .iterations(20_000)
    .solve(instance("ft06"));
result.makespan()

write(result.schedule(), "ft06.xlsx")
write(gantt(result).criticalPath(), "ft06.png")
write(result, "ft06.html")

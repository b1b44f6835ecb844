// A rule of your own beside the built-in methods, on three benchmarks.
var mine = rule("mine", c -> c.time() - c.remainingWork());
compare(instances("ft06", "la01", "la06"), rule(FIFO), mine, ibh(), hybh())

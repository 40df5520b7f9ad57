# Times one of quantreg's methods. Prints the summed loss, then the CPU time of each repeat.
# Arguments: data file, method, repeats, fits, rows, columns, factors, levels...
suppressMessages(library(quantreg))
options(warn = -1)
args <- commandArgs(TRUE)
method <- args[2]
sizes <- as.numeric(args[3:7])
tau <- as.numeric(args[-(1:7)])
fits <- sizes[2]; rows <- sizes[3]; columns <- sizes[4]

input <- file(args[1], "rb")
xs <- lapply(1:fits, function(k) matrix(readBin(input, "double", rows * columns), rows, byrow = TRUE))
ys <- lapply(1:fits, function(k) readBin(input, "double", rows))
for (factor in seq_len(sizes[5])) {
  group <- readBin(input, "double", rows)
  effects <- new("matrix.csr", ra = rep(1, sum(group > 0)), ja = as.integer(group[group > 0]),
    ia = as.integer(cumsum(c(1, group > 0))), dimension = as.integer(c(rows, max(group))))
  xs[[1]] <- cbind(as.matrix.csr(xs[[1]]), effects)
}
close(input)

# The fitting functions are called directly: formulas, and even rq.fit's dispatch, would only add time.
fitter <- get(paste0("rq.fit.", method))
fit <- if (method == "sfn") {
  # Its default working space is too small for crossed factors.
  room <- if (ncol(xs[[1]]) - columns > 10500) list(tmpmax = 1e6, nnzlmax = 2e6, nsubmax = 2e6) else list()
  function(x, y) fitter(x, y, tau, control = do.call(sfn.control, room))$coefficients
} else if (length(tau) == 1 || method %in% c("pfnb", "ppro", "qfnb")) {
  function(x, y) fitter(x, y, tau)$coefficients
} else {
  function(x, y) sapply(tau, function(level) fitter(x, y, level)$coefficients)
}

set.seed(1)
seconds <- numeric()
for (i in 1:sizes[1]) seconds[i] <- sum(system.time(coefficients <- Map(fit, xs, ys))[1:2])
loss <- sum(mapply(function(x, y, b) {
  residuals <- y - as.matrix(x %*% matrix(b, ncol(x)))
  sum(residuals * (rep(tau, each = rows) - (residuals < 0)))
}, xs, ys, coefficients))
cat(sprintf("%.17g", c(loss, seconds)))

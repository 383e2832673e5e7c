load("//helpers:checks.bzl", "lint", "vitest")
load("//helpers:defs.bzl", "vitest_config")

vitest_config()

vitest(
    name = "surface_vitest",
    data = glob(["surface.*"]) + [
        "//:dist",
        "//:node_modules/esbuild",
    ],
)

lint(name = "surface_eslint")
